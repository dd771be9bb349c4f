import { expect, test } from "vitest";
import { bean, property } from "../../../sdk/index.js";
import { BaseLogger, logging } from "../../../sdk/starters/logging/index.js";
import { RequestHandler, WebServer, web } from "../../../sdk/starters/web/index.js";
import { startedApp } from "../../support/container.js";
import { get } from "../../support/web.js";

const server = { port: 0, address: "127.0.0.1" };

const serving = (create: (needs: { broken: string | undefined }) => RequestHandler) =>
  startedApp({
    beans: [bean("routes", { provides: RequestHandler, needs: { broken: property("broken") }, create })],
    autoConfigurations: [web],
    properties: { server },
  });

test("a request handler that is not a function fails the start", async () => {
  await expect(serving(() => ({}) as never)).rejects.toThrow("RequestHandler is not a function");
});

test("a request handler that stops being a function is named in the log", async () => {
  const app = await serving(({ broken }) => (broken ? ({} as never) : (_, response) => response.end()));
  await app.setProperties({ server, broken: true });
  expect((await get(app.get(WebServer).port, "/")).status).toBe(500);
  expect(app.logged.join()).toContain("RequestHandler is not a function");
});

test.for<RequestHandler>([() => new Response("hello"), async () => new Response("hello")])(
  "a handler in the style of fetch gives a 500, and does not leave its client waiting: %s",
  async (handler) => {
    const app = await serving(() => handler);
    expect((await get(app.get(WebServer).port, "/")).status).toBe(500);
    expect(app.logged.join()).toContain("getRequestListener");
  },
);

test("a base logger that is not pino's fails the start", async () => {
  const base = bean("base", { provides: BaseLogger, create: () => console as never });
  await expect(startedApp({ beans: [base], autoConfigurations: [logging] })).rejects.toThrow("not a pino logger");
});
