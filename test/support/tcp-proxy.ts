import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export type TcpProxy = Awaited<ReturnType<typeof startTcpProxy>>;

/** A relay on loopback that fails the ways a network does. `target` is a URL or `host:port`. */
export async function startTcpProxy(target: string) {
  const [, scheme = "", host, port] = /^(\w+:\/\/)?(.+):(\d+)$/.exec(target)!;
  const links = new Set<{ sockets: Socket[]; requests: boolean; replies: boolean }>();
  let mode: "open" | "refusing" | "silent" = "open";

  const server = createServer({ noDelay: true }, (client) => {
    if (mode === "refusing") return void client.resetAndDestroy();
    const upstream = connect({ host, port: Number(port), noDelay: true });
    const link = { sockets: [client, upstream], requests: mode === "open", replies: mode === "open" };
    links.add(link);
    client.on("data", (data) => link.requests && upstream.write(data));
    upstream.on("data", (data) => link.replies && client.write(data));
    for (const socket of link.sockets) socket.on("error", () => {});
    upstream.on("close", () => link.replies && client.destroy());
    client.on("close", () => {
      links.delete(link);
      upstream.destroy();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  function cut() {
    for (const link of links) for (const socket of link.sockets) socket.destroy();
  }

  /** The present connections stay open and carry nothing, for good. New ones work. */
  function halfOpen() {
    for (const link of links) link.requests = link.replies = false;
  }

  return {
    address,
    /** With the target's scheme. */
    url: scheme + address,
    connections: () => links.size,
    /** Ends the present connections. New ones work. */
    cut,
    halfOpen,
    /** On the present connections, requests still arrive and replies are lost. */
    dropReplies() {
      for (const link of links) link.replies = false;
    },
    /** Ends the present connections and resets new ones, until `heal`. */
    refuse() {
      mode = "refusing";
      cut();
    },
    /** Present and new connections carry nothing. After `heal`, new ones work. */
    silence() {
      mode = "silent";
      halfOpen();
    },
    heal() {
      mode = "open";
    },
    async stop() {
      cut();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
