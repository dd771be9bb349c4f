import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { openAccess } from "../../../daemon/access/access.js";
import { serveGrpc } from "../../../daemon/grpc/grpc-server.js";
import { type CallLimits, callLimits } from "../../../daemon/grpc/limits.js";
import { Instances } from "../../../daemon/instances/instances.js";
import { parseListenAddress } from "../../../daemon/listen-address.js";
import { viewOperations } from "../../../daemon/operations/view-operations.js";
import { openLocalSources } from "../../../daemon/sources/open-local-sources.js";
import { Views } from "../../../daemon/views/views.js";
import { GET } from "../../../proto/view-service.js";
import { directoryWith } from "../../support/directory.js";
import { SILENT as logger } from "../../support/instance.js";
import { connectFrame, frame, rawCall, rawConnection } from "../../support/raw-grpc.js";

/** The real server in this process, so that its limits can be small. */
async function serve(limits: Partial<CallLimits>) {
  const directories = [directoryWith({ "orders.properties": `bulk=${"x".repeat(500_000)}` })];
  const local = await openLocalSources({
    directories,
    envFiles: [],
    envAllow: [],
    overrides: [],
    env: {},
    watch: false,
    logger,
  });
  const views = new Views({ local, entries: new Map(), storePrefix: "", logger });
  const instances = new Instances({ viewsFor: () => views, logger });
  const server = await serveGrpc({
    address: parseListenAddress("127.0.0.1:0", "--listen"),
    access: openAccess({}, logger),
    limits: { ...callLimits(10), ...limits },
    readiness: { isReady: true, ready: Promise.resolve() },
    instances,
    operations: viewOperations(() => views),
    logger,
  });
  onTestFinished(() => server.close());
  return { instances, views, session: rawConnection(server.address) };
}

test("a stream that never says Hello, and a call that never ends its request, are refused and closed", async () => {
  const { session } = await serve({ patience: 200 });
  const calls = [rawCall(session).resume(), rawCall(session, GET.path).resume()];
  const closed = calls.map((call) => once(call, "close"));
  calls[1]!.write(frame(GET.requestSerialize({ app: "orders" })));
  for (const { outcome } of calls) expect(await outcome).toContain("no request or Hello arrived");
  await Promise.all(closed);
});

test("an instance that stays stalled is ended, and its view is let go", async () => {
  const { session, instances, views } = await serve({ patience: 1000 });
  const stalled = rawCall(session);
  stalled.write(connectFrame({ hello: { app: "orders", instanceId: "stalled" } }));
  expect(await stalled.outcome).toBe("reset");
  await expect.poll(() => [instances.apps(), views.all()]).toEqual([[], []]);
});

test("silent streams fill only the room of their own kind, and give it back", async () => {
  const { session } = await serve({ calls: { instance: 2, health: 1, other: 1 } });
  const silent = [rawCall(session), rawCall(session)];
  expect(await rawCall(session).resume().outcome).toContain("2 calls of this kind are open");
  const get = rawCall(session, GET.path).end(frame(GET.requestSerialize({ app: "billing" })));
  expect(await get.resume().outcome).toBe("OK");

  for (const call of silent) call.destroy();
  const firstAnswer = () => {
    const call = rawCall(session);
    call.write(connectFrame({ hello: { app: "billing", instanceId: "late" } }));
    return Promise.race([call.outcome, once(call, "data").then(() => "snapshot")]);
  };
  await expect.poll(firstAnswer).toBe("snapshot");
});
