import { once } from "node:events";
import { connect } from "node:net";

/** Connects to a unix socket and hangs up. Gives `LISTENING`, or the code of the failure. */
export async function probeSocket(path: string): Promise<string> {
  const socket = connect({ path });
  try {
    await once(socket, "connect");
    return "LISTENING";
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? "";
  } finally {
    socket.destroy();
  }
}
