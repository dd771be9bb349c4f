import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmod, readdir, realpath, rm, symlink } from "node:fs/promises";
import { createServer, type Server } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ConfwireError } from "../../../sdk/confwire-error.js";
import { probeSocket } from "../../probe-socket.js";

type Unlock = () => Promise<void>;

const NO_LISTENER = ["ECONNREFUSED", "ENOENT", "ENOTSOCK"];
const LOCK_NAME = /^lock-[0-9a-f]{12}$/;
/** In bytes, leaving room for a lock's name: a socket's path is silently cut at about 104. */
const LONGEST_DIRECTORY = 80;

/**
 * Keeps other daemons of this machine out of a directory. The lock is a listening socket, because the kernel ends it
 * with its process however that dies, and because it can be asked from another container, where a pid means nothing.
 */
export async function lockDirectory(directory: string): Promise<Unlock> {
  // Two that start at the same moment see each other and both step back, so each tries again after a random pause.
  for (let attempt = 0; attempt < 5; attempt++) {
    if (attempt > 0) await sleep(Math.random() * 100);
    const unlock = process.platform === "win32" ? await tryPipe(directory) : await trySocket(directory);
    if (unlock) return unlock;
  }
  throw new ConfwireError("CONFLICT", `Another daemon is using the embedded store in ${directory}.`, {
    action: "Stop it, or give this one another --data-dir. To share a store between daemons, use --etcd.",
  });
}

/** Announces itself first and looks for others second, so that of any two, at least one sees the other. */
async function trySocket(directory: string): Promise<Unlock | undefined> {
  const own = `lock-${randomBytes(6).toString("hex")}`;
  const shortPath = Buffer.byteLength(directory) > LONGEST_DIRECTORY ? `/tmp/confwire-${own}` : directory;
  if (shortPath !== directory) await symlink(directory, shortPath);
  try {
    const server = await listen(join(shortPath, own));
    const unlock = async (): Promise<void> => {
      await close(server);
      await rm(join(directory, own), { force: true });
    };
    const alone = await isAlone(shortPath, own).catch(async (error: unknown) => {
      await unlock();
      throw error;
    });
    if (alone) return unlock;
    await unlock();
    return undefined;
  } finally {
    if (shortPath !== directory) await rm(shortPath);
  }
}

async function isAlone(directory: string, own: string): Promise<boolean> {
  const locks = (await readdir(directory)).filter((name) => LOCK_NAME.test(name));
  for (const name of locks) {
    if (name === own) continue;
    if (!NO_LISTENER.includes(await probeSocket(join(directory, name)))) return false;
    await rm(join(directory, name), { force: true });
  }
  // Another daemon that looked just before this one listened took its socket for a dead one.
  if (!locks.includes(own)) return false;
  await chmod(join(directory, own), 0o600);
  return true;
}

async function tryPipe(directory: string): Promise<Unlock | undefined> {
  const name = createHash("sha256")
    .update(await realpath(directory))
    .digest("hex");
  const server = await listen(`\\\\.\\pipe\\confwire-${name}`).catch(() => undefined);
  return server && (() => close(server));
}

async function listen(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(path).unref(), "listening");
  return server;
}

function close(server: Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()));
}
