import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { chmod, lstat, mkdir, rm } from "node:fs/promises";
import { BlockList, isIPv6, type Server } from "node:net";
import { dirname } from "node:path";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { type ListenAddress, listenError } from "../listen-address.js";
import { probeSocket } from "../probe-socket.js";

/** In bytes. The system silently cuts a longer path, and so would listen somewhere else. */
const MAX_SOCKET_PATH = process.platform === "linux" ? 107 : 103;
/** Room for a fleet that comes back all at once. The system may allow less. */
const BACKLOG = 4096;

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

/** Throws unless the daemon may be reached from other machines at this address. */
export type ListeningRule = (address: ListenAddress) => void;

/** Gives the address as a client would write it, with the port that was bound. */
export async function listen(server: Server, address: ListenAddress, beyondLoopback: ListeningRule): Promise<string> {
  const { target } = address;
  try {
    if ("path" in target) {
      await listenOnSocket(server, address, target.path);
      return address.text;
    }
    // The address that is checked is the one that is bound, whatever the name looks like or resolves to later.
    const found = await lookup(target.host, { all: true });
    const host = (found.find(({ family }) => family === 4) ?? found[0])?.address ?? target.host;
    if (!LOOPBACK.check(host, isIPv6(host) ? "ipv6" : "ipv4")) beyondLoopback(address);
    await once(server.listen({ host, port: target.port, backlog: BACKLOG }), "listening");
    const bound = server.address();
    return address.withPort(typeof bound === "object" && bound ? bound.port : target.port);
  } catch (error) {
    server.close();
    throw error instanceof ConfwireError ? error : listenError(address, error);
  }
}

async function listenOnSocket(server: Server, { text, flag }: ListenAddress, path: string): Promise<void> {
  const refuse = (why: string, action: string): ConfwireError =>
    new ConfwireError("INVALID_ARGUMENT", `cannot listen on ${text}: ${why}`, { action });
  if (Buffer.byteLength(path) > MAX_SOCKET_PATH) {
    throw refuse(`a socket's path may have ${MAX_SOCKET_PATH} bytes at most`, `Give ${flag} a shorter one.`);
  }
  await mkdir(dirname(path), { recursive: true, mode: 0o750 });
  const found = await lstat(path).catch(() => undefined);
  if (found && !found.isSocket()) throw refuse("that is not a socket", `Move it away, or give ${flag} another path.`);
  // Only a refusal shows that no one listens: a busy daemon's socket, or another user's, fails in other ways.
  if (found && (await probeSocket(path)) === "ECONNREFUSED") await rm(path, { force: true });
  // The socket is made within `listen`, so other users never have a moment in which to connect.
  const umask = process.umask(0o007);
  try {
    server.listen({ path, backlog: BACKLOG });
  } finally {
    process.umask(umask);
  }
  await once(server, "listening");
  await chmod(path, 0o660);
}
