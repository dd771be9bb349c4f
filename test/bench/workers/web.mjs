// The same handler behind the web starter and behind plain node:http, and a light client to load either.
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { bean, createApp } from "confwire";
import { RequestHandler, WebServer } from "confwire/starters/web";
import { now, serveCalls } from "./serve-calls.mjs";

const CONNECTIONS = 20;
const handler = (_, response) => response.end("ok");

/** Each response is a few bytes, which arrive in one piece. */
async function request(port, count) {
  const socket = connect({ port, host: "127.0.0.1", noDelay: true });
  const send = () => socket.write("GET / HTTP/1.1\r\nHost: bench\r\n\r\n");
  let left = count;
  socket.on("data", (bytes) => {
    if (!bytes.includes("200 OK")) socket.destroy(new Error(`a request failed: ${bytes.toString()}`));
    else if (--left > 0) send();
    else socket.end();
  });
  send();
  await once(socket, "close");
}

serveCalls({
  async serveWithStarter() {
    const beans = [bean("handler", { provides: RequestHandler, create: () => handler })];
    const app = createApp({
      name: "bench",
      address: false,
      beans,
      defaults: { server: { port: 0, address: "127.0.0.1" } },
    });
    await app.start();
    return app.get(WebServer).port;
  },

  async servePlainly() {
    const server = createServer(handler).listen(0, "127.0.0.1");
    await once(server, "listening");
    return server.address().port;
  },

  /** Microseconds a request, over all connections together. */
  async load(port, count) {
    const start = now();
    await Promise.all(Array.from({ length: CONNECTIONS }, () => request(port, count / CONNECTIONS)));
    return [((now() - start) * 1000) / count];
  },
});
