import { promisify } from "node:util";
import { Server, ServerCredentials, ServerInterceptingCall } from "@grpc/grpc-js";
import { expect, onTestFinished, test, vi } from "vitest";
import { unlimitedCaller } from "../../../daemon/access/unlimited-caller.js";
import { CallGuard } from "../../../daemon/grpc/call-guard.js";
import { callLimits } from "../../../daemon/grpc/limits.js";
import { GET } from "../../../proto/view-service.js";
import { ConfwireError } from "../../../sdk/confwire-error.js";
import { SILENT } from "../../support/instance.js";
import { frame, rawCall, rawConnection } from "../../support/raw-grpc.js";

test("without grpc-js's private fields, the guard warns once, and still admits, refuses and counts", async () => {
  const logger = { ...SILENT, warn: vi.fn() };
  const gate = ({ token }: { token?: string }) => {
    if (token === "good") return unlimitedCaller();
    throw new ConfwireError("UNAUTHENTICATED", "no");
  };
  const guard = new CallGuard(gate, { ...callLimits(1), calls: { instance: 1, health: 1, other: 1 } }, logger);
  // Behind another interceptor, the guard is given the public interface alone.
  const server = new Server({ interceptors: [(_, base) => new ServerInterceptingCall(base), guard.intercept] });
  server.addService({ get: GET as any }, { get: (_: unknown, reply: any) => reply(null, {}) });
  const port = await promisify(server.bindAsync.bind(server))("127.0.0.1:0", ServerCredentials.createInsecure());
  onTestFinished(() => {
    server.forceShutdown();
    guard.close();
  });
  const session = rawConnection(`127.0.0.1:${port}`);
  const begin = (token: string) => rawCall(session, GET.path, { authorization: `Bearer ${token}` }).resume();
  const get = (token: string) => begin(token).end(frame(GET.requestSerialize({}))).outcome;

  expect(await get("bad")).toMatch(/^UNAUTHENTICATED/);
  const open = begin("good");
  expect(await get("good")).toMatch(/^LIMIT_EXCEEDED/);
  expect(await open.end(frame(GET.requestSerialize({}))).outcome).toBe("OK");
  await expect.poll(() => get("good")).toBe("OK");
  expect(logger.warn.mock.calls.filter(([, message]) => message.includes("grpc-js"))).toHaveLength(1);
});
