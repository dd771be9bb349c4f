import { once } from "node:events";
import { get } from "node:http";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { credentials, loadPackageDefinition, Metadata, makeClientConstructor, status } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { service as healthService } from "grpc-health-check";
import { expect, onTestFinished, test } from "vitest";
import { bean, property, token } from "../../../sdk/index.js";
import { startGuardedDaemon } from "../../support/credentials.js";
import { startDaemon } from "../../support/daemon.js";
import { saveFile } from "../../support/directory.js";
import { startEtcd } from "../../support/etcd.js";
import { startInstance } from "../../support/instance.js";
import { instancesOf, metricsOf } from "../../support/metrics.js";

const files = { "orders.yml": "size: 1" };
const statusOf = async (address: string, path: string) => (await fetch(`http://${address}${path}`)).status;

function clientOf(Client: any, address: string): any {
  const client = new Client(address, credentials.createInsecure());
  onTestFinished(() => client.close());
  return client;
}

function health(address: string) {
  const client = clientOf(makeClientConstructor(healthService as any, "Health"), address);
  const check = (service = "") =>
    new Promise((resolve) =>
      client.check({ service }, (error: any, reply: any) => resolve(error?.code ?? reply.status)),
    );
  return { client, check };
}

test("--probes answers anyone, under any name, with health and metrics and nothing else", async () => {
  const daemon = await startGuardedDaemon({ ci: "--app orders" }, { files, args: ["--probes=0.0.0.0:0"] });
  const probes = (await daemon.record("listening")).probes.replace("0.0.0.0", "127.0.0.1");
  await startInstance(daemon.address, { token: daemon.tokens.ci });

  for (const address of [probes, daemon.http]) {
    for (const path of ["/healthz", "/readyz", "/metrics"]) expect(await statusOf(address, path)).toBe(200);
  }
  for (const path of ["/", "/config/orders/default", "/api/ViewService/Get"]) {
    expect(await statusOf(probes, path)).toBe(404);
  }
  const [named] = await once(get(`http://${probes}/readyz`, { headers: { host: "orders.shop.svc" } }), "response");
  expect(named.resume().statusCode).toBe(200);
  expect(await (await fetch(`http://${probes}/metrics`)).text()).not.toContain("orders");
  expect(await health(daemon.address).check()).toBe("SERVING");
});

test("the daemon is alive but not ready until etcd answers, and stays ready but stale when etcd goes", async () => {
  const etcd = await startEtcd();
  onTestFinished(etcd.stop);
  await etcd.kill();
  const daemon = await startDaemon({ etcd: etcd.url, ready: false });
  const { client, check } = health(daemon.address);
  const state = async () => [
    await statusOf(daemon.http, "/healthz"),
    await statusOf(daemon.http, "/readyz"),
    await check(),
  ];
  const staleness = async () => (await metricsOf(daemon.http))['confwire_source_staleness_seconds{source="store"}'];
  const watched: string[] = [];
  const watch = client.watch({ service: "confwire.v1.InstanceService" }).on("error", () => {});
  await once(
    watch.on("data", (reply: any) => watched.push(reply.status)),
    "data",
  );
  expect(await state()).toEqual([200, 503, "NOT_SERVING"]);

  await etcd.start();
  await expect.poll(state).toEqual([200, 200, "SERVING"]);
  await expect.poll(() => watched).toEqual(["NOT_SERVING", "SERVING"]);
  expect(await check("no.Such")).toBe(status.NOT_FOUND);
  expect(await staleness()).toBe(0);

  await etcd.kill();
  await expect.poll(staleness).toBeGreaterThan(0);
  expect(await state()).toEqual([200, 200, "SERVING"]);
});

test("metrics count instances by state, one latency for each answer to a change, and broken files", async () => {
  const daemon = await startDaemon({ files });
  const fussy = bean("fussy", {
    provides: token("fussy"),
    needs: { size: property("size") },
    create: ({ size }) => (size === "1" ? {} : Promise.reject(new Error("too large"))),
  });
  await Promise.all([startInstance(daemon.address), startInstance(daemon.address, { beans: [fussy] })]);
  await expect.poll(() => instancesOf(daemon.http)).toEqual({ applied: 2, rejected: 0, pending: 0 });
  expect((await metricsOf(daemon.http)).confwire_push_latency_seconds_count).toBe(0);

  saveFile(join(daemon.config, "orders.yml"), "size: 2");
  await expect.poll(() => instancesOf(daemon.http)).toEqual({ applied: 1, rejected: 1, pending: 0 });
  const metrics = await metricsOf(daemon.http);
  expect(metrics).toMatchObject({
    confwire_push_latency_seconds_count: 2,
    'confwire_push_latency_seconds_bucket{le="+Inf"}': 2,
  });
  expect(metrics.confwire_push_latency_seconds_sum).toBeGreaterThan(0);

  saveFile(join(daemon.config, "orders.yml"), "size: [");
  await expect.poll(async () => (await metricsOf(daemon.http)).confwire_source_problems).toBe(1);
});

test.each(["v1", "v1alpha"])("reflection %s describes the services to a caller with a token", async (version) => {
  const daemon = await startGuardedDaemon({ ci: "--app orders --level view" });
  const library = dirname(createRequire(import.meta.url).resolve("@grpc/reflection/package.json"));
  const loaded: any = loadPackageDefinition(
    loadSync(join(library, `build/proto/grpc/reflection/${version}/reflection.proto`)),
  );
  const client = clientOf(loaded.grpc.reflection[version].ServerReflection, daemon.address);
  const ask = (headers: Record<string, string>) => {
    const call = client.serverReflectionInfo(Metadata.fromHttp2Headers(headers));
    call.write({ listServices: "*" });
    return call.end({ fileContainingSymbol: "confwire.v1.InstanceService" }).toArray();
  };

  await expect(ask({})).rejects.toMatchObject({ code: status.UNAUTHENTICATED });
  const [list, file] = await ask({ authorization: `Bearer ${daemon.tokens.ci}` });
  expect(list.listServicesResponse.service.map(({ name }: any) => name)).toEqual(
    expect.arrayContaining(["confwire.v1.InstanceService", "confwire.v1.ViewService", "grpc.health.v1.Health"]),
  );
  expect(String(file.fileDescriptorResponse.fileDescriptorProto[0])).toContain("instance_id");
});
