import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { CONNECT } from "../../proto/instance-service.js";
import { GET } from "../../proto/view-service.js";
import { Connection } from "../../sdk/client/connection.js";
import { property } from "../../sdk/index.js";
import { startDaemon, type TestDaemon } from "../support/daemon.js";
import { directoryWith, saveFile } from "../support/directory.js";
import { newInstance, nextEvent, startInstance } from "../support/instance.js";
import { instancesOf, metricsOf } from "../support/metrics.js";
import { connectFrame, frame, rawCall, rawConnection } from "../support/raw-grpc.js";

const MIB = 1024 * 1024;
const files = { "orders.properties": "round=0" };
const hello = (instanceId: string) => connectFrame({ hello: { app: "orders", instanceId } });
const residentMib = async ({ http }: TestDaemon) => (await metricsOf(http)).process_resident_memory_bytes! / MIB;

/** A daemon with one well-behaved instance. `change` resolves once that instance has applied it. */
async function withBystander(content = "") {
  const daemon = await startDaemon({ files: { "orders.properties": `round=0\n${content}` } });
  const app = await startInstance(daemon.address);
  let round = 0;
  let disconnects = 0;
  app.on("disconnected", () => disconnects++);
  async function change(more = content) {
    const applied = nextEvent(app, "applied");
    saveFile(join(daemon.config, "orders.properties"), `round=${++round}\n${more}`);
    await applied;
    expect([app.get(property("round")), disconnects]).toEqual([String(round), 0]);
  }
  return { daemon, change, session: rawConnection(daemon.address) };
}

test("an instance that stops reading is queued nothing, and gets the latest state when it reads again", async () => {
  const { daemon, change, session } = await withBystander();
  const stalled = rawCall(session);
  stalled.write(hello("stalled"));
  await once(stalled, "response");
  for (let round = 1; round <= 12; round++) await change(`bulk=${String(round).padEnd(MIB / 4, "x")}`);
  await change("last=the-latest-state");
  expect(await instancesOf(daemon.http)).toMatchObject({ pending: 1 });

  let received = "";
  stalled.on("data", (chunk) => (received += chunk.toString("latin1")));
  await expect.poll(() => received.includes("the-latest-state")).toBe(true);
  expect(received.length).toBeLessThan(MIB);
});

test("garbage ends the stream that sent it, with the reason, and no other", async () => {
  const { daemon, change, session } = await withBystander();
  const outcomeOf = (bytes: Buffer, path?: string, headers?: object) => {
    const call = rawCall(session, path, headers).resume();
    if (path) call.end(bytes);
    else call.write(bytes);
    return call.outcome;
  };
  const noise = frame(Buffer.alloc(64, 0xff));
  const bomb = frame(gzipSync(Buffer.alloc(64 * MIB)), { compressed: true });

  expect(await outcomeOf(noise)).toMatch(/^INVALID_ARGUMENT: a message is not one/);
  expect(await outcomeOf(noise, GET.path)).toMatch(/^INVALID_ARGUMENT: a message is not one/);
  expect(await outcomeOf(connectFrame({ answer: { sequence: 1 } }))).toContain("not a Hello");
  expect(await outcomeOf(Buffer.concat([hello("twice"), hello("twice")]))).toContain("a second Hello");
  expect(await outcomeOf(hello("line\nbreak"))).toContain("id or labels are not valid");
  expect(await outcomeOf(connectFrame({ hello: { app: "../etc", instanceId: "a" } }))).toContain("not the name of");
  expect(await outcomeOf(frame(Buffer.alloc(0), { length: 5 * MIB }))).toContain("larger than max");
  expect(await outcomeOf(hello("x".repeat(MIB)))).toMatch(/^LIMIT_EXCEEDED: a Hello or an Answer may have/);
  expect(await outcomeOf(bomb, undefined, { "grpc-encoding": "gzip" })).toContain("no compressed messages");
  expect(await outcomeOf(noise, "/no.Such/Method")).toContain("does not implement");
  const [host, port] = daemon.address.split(":");
  await once(connect(Number(port), host).end("GET / HTTP/1.1\r\n\r\n".repeat(50)).resume(), "close").catch(() => {});

  await change();
  await expect.poll(() => instancesOf(daemon.http)).toEqual({ applied: 1, rejected: 0, pending: 0 });
  expect(daemon.records.filter(({ level }) => level === "error")).toEqual([]);
});

test("an instance that floods is cut off, and its rejections do not flood the log", async () => {
  const { daemon, change, session } = await withBystander();
  const rejection = (reason: string) => connectFrame({ answer: { sequence: 1, rejection: { reason } } });
  const many = rawCall(session).resume();
  many.write(Buffer.concat([hello("many"), ...Array.from({ length: 20_000 }, (_, n) => rejection(`reason ${n}`))]));
  const large = rawCall(session).resume();
  large.write(
    Buffer.concat([hello("large"), ...Array(8).fill(connectFrame({ report: { beans: Array(MIB).fill({}) } }))]),
  );

  await change();
  for (const { outcome } of [many, large])
    expect(await outcome).toMatch(/^LIMIT_EXCEEDED: this instance sends far more/);
  const logged = daemon.records.filter(({ msg }) => msg === "instance rejected an update");
  expect(logged.length).toBeGreaterThan(0);
  expect(logged.length).toBeLessThan(100);
});

test("large messages that never end take bounded memory, and small ones still get through", async () => {
  const { daemon, change, session } = await withBystander();
  const before = await residentMib(daemon);
  const unfinished = frame(Buffer.alloc(3 * MIB), { length: 4 * MIB });
  const outcomes = [];
  for (let sent = 0; sent < 150; sent++) {
    const call = rawCall(session).resume();
    outcomes.push(
      await Promise.race([call.outcome, new Promise((done) => call.write(unfinished, () => done("held")))]),
    );
  }
  expect(outcomes.at(-1)).toContain("too many large messages");
  expect((await residentMib(daemon)) - before).toBeLessThan(200);
  await startInstance(daemon.address);
  await change();
});

test("a flood of calls whose responses are never read is refused, and updates go on", async () => {
  const { daemon, change, session } = await withBystander(`bulk=${"x".repeat(MIB / 2)}`);
  const refusals = new Set<string>();
  for (let sent = 0; sent < 1000; sent++) {
    const call = rawCall(session, GET.path).end(frame(GET.requestSerialize({ app: "orders" })));
    void call.outcome.then((outcome) => refusals.add(outcome));
  }
  await change();
  await expect.poll(() => [...refusals].join()).toContain("too many responses are waiting");
  expect([...refusals].join()).toContain("this connection has 200 calls open");

  session.destroy();
  await expect.poll(async () => (await daemon.run("get", "orders", "round")).stdout).toBe("round=1\n");
});

test("beyond its limits on instances and views, the daemon says which flag raises them", async () => {
  const daemon = await startDaemon({ files, args: ["--max-instances=1", "--max-views=1"] });
  await startInstance(daemon.address);
  const extra = rawCall(rawConnection(daemon.address)).resume();
  extra.write(hello("extra"));
  expect(await extra.outcome).toMatch(/^LIMIT_EXCEEDED: .*--max-instances/s);
  expect((await daemon.run("get", "billing")).stderr).toContain("--max-views");
});

test("ten thousand streams fit by default", async () => {
  const { daemon, change, session } = await withBystander();
  for (let first = 0; first < 10_000; first += 1000) {
    const calls = Array.from({ length: 1000 }, (_, n) => {
      const call = rawCall(session, CONNECT.path);
      call.write(hello(`instance-${first + n}`));
      return once(call, "data");
    });
    await Promise.all(calls);
  }
  await change();
  await expect.poll(() => instancesOf(daemon.http)).toEqual({ applied: 1, rejected: 0, pending: 10_000 });
});

test("a thousand instances that lose their daemon at once all come back, to the latest state", async () => {
  const daemon = await startDaemon({ files });
  const apps = Array.from({ length: 1000 }, () => newInstance(daemon.address, { autoConfigurations: [] }));
  await Promise.all(apps.map((app) => app.start()));

  await daemon.kill();
  saveFile(join(daemon.config, "orders.properties"), "round=1");
  const again = await daemon.startAgain();
  await expect
    .poll(() => instancesOf(again.http), { timeout: 120_000 })
    .toEqual({ applied: 1000, rejected: 0, pending: 0 });
  expect(new Set(apps.map((app) => app.get(property("round"))))).toEqual(new Set(["1"]));
  expect(again.records.filter(({ level }) => level !== "info")).toEqual([]);
  await Promise.all(apps.map((app) => app.stop()));
}, 240_000);

test("instances that fail together try again at different moments, and never wait long", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  // An authority that cannot be read fails each attempt before any socket is opened.
  const endpoint = { address: "127.0.0.1:1", token: undefined, tls: { ca: join(directoryWith(), "absent.pem") } };
  const attempts = Array.from({ length: 100 }, () => {
    const moments: number[] = [];
    const connection = new Connection(
      endpoint,
      () => () => {},
      () => moments.push(Date.now()),
    );
    onTestFinished(() => connection.close());
    return moments;
  });
  await vi.advanceTimersByTimeAsync(40_000);

  const tenthDelays = attempts.map((moments) => moments[10]! - moments[9]!);
  expect(Math.max(...tenthDelays) - Math.min(...tenthDelays)).toBeGreaterThan(1000);
  expect(Math.max(...tenthDelays)).toBeLessThan(3010);
});
