import { cpSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { loadAll } from "js-yaml";
import { expect, onTestFinished, test } from "vitest";
import { createToken, newKeyFile } from "../support/credentials.js";
import { confwire } from "../support/daemon.js";
import { directoryWith, saveFile } from "../support/directory.js";
import { startEtcd } from "../support/etcd.js";
import { makeCertificates } from "../support/etcd-certificates.js";
import { startInstance } from "../support/instance.js";
import { askExample, portOf, read, sandbox, statusOf } from "./sandbox.js";

/** The pod's daemon, with its volumes laid out as the kubelet would, and a real etcd that demands a certificate. */
async function layOutPod(file: string, secrets: Record<string, Record<string, string>> = {}) {
  const objects: any[] = loadAll(read(file));
  const { selector, template } = objects.find(({ kind }) => kind === "Deployment").spec;
  const pod = template.spec;
  const containers = [...(pod.initContainers ?? []), ...pod.containers];
  const container = containers.find(({ name }) => name === "confwire");
  expect(template.metadata.labels).toMatchObject(selector.matchLabels);
  expect(pod.securityContext.runAsNonRoot).toBe(true);
  for (const { resources } of containers) expect(resources.limits.memory).toMatch(/^\d+[MG]i$/);

  const etcd = await startEtcd({ tls: true });
  onTestFinished(etcd.stop);
  const { ca, cert, key } = etcd.tls!;
  secrets["etcd-client"] = { "ca.crt": ca, "tls.crt": cert, "tls.key": key };
  const box = sandbox(etcd.url);
  for (const { name, mountPath } of container.volumeMounts) {
    const { configMap, secret } = pod.volumes.find((volume: any) => volume.name === name);
    const place = box.local(mountPath);
    mkdirSync(place, { recursive: true });
    const data =
      configMap && objects.find((each) => each.kind === "ConfigMap" && each.metadata.name === configMap.name).data;
    for (const [entry, text] of Object.entries<string>(data ?? {})) saveFile(join(place, entry), text);
    for (const [entry, path] of Object.entries(secret ? secrets[secret.secretName]! : {}))
      cpSync(path, join(place, entry));
  }
  // The root file system is read-only, so every path must lie in a volume.
  for (const path of container.args.join(" ").match(/(?<==)\/\S+/g)) {
    expect(
      container.volumeMounts.some(({ mountPath }: any) => path.startsWith(mountPath)),
      path,
    ).toBe(true);
  }
  async function checkProbes(address: string) {
    const probes = [container.startupProbe, container.readinessProbe, container.livenessProbe].filter(Boolean);
    expect(probes).toHaveLength(2);
    expect(container.args).toContain(`--probes=0.0.0.0:${template.metadata.annotations["prometheus.io/port"]}`);
    for (const { httpGet } of probes) {
      expect(container.ports).toContainEqual({ name: httpGet.port, containerPort: portOf(container.args, "--probes") });
      expect(await statusOf(address, httpGet.path)).toBe(200);
    }
  }
  return { ...box, objects, pod, container, etcd, checkProbes };
}

test("the native sidecar serves its pod's service, and no other application", async () => {
  const { pod, container, local, serve, checkProbes } = await layOutPod("kubernetes/sidecar.yaml");
  const env = Object.fromEntries(pod.containers[0].env.map(({ name, value }: any) => [name, value]));
  expect(pod.initContainers).toEqual([expect.objectContaining({ name: "confwire", restartPolicy: "Always" })]);
  expect(container.args).toContain(`--listen=${env.CONFWIRE_ADDRESS}`);
  expect(env.CONFWIRE_ADDRESS).toMatch(/^127\./);

  const daemon = await serve(container.args.map(local));
  await checkProbes(daemon.probes);
  expect(daemon.http).toBe("off");
  expect(await askExample({ ...env, CONFWIRE_ADDRESS: daemon.listen })).toMatchObject({ order: { id: 7 } });
  for (const other of [{ name: "billing" }, { profiles: ["admin"] }]) {
    await expect(startInstance(daemon.listen, other)).rejects.toMatchObject({ code: "PERMISSION_DENIED" });
  }
  // The service's root file system is read-only too, and its file cache must be able to start.
  const { stdout } = await confwire(["get", "orders", "cache.file.directory", "--address", daemon.listen]);
  expect(stdout).toContain(`=${pod.containers[0].volumeMounts[0].mountPath}/`);
});

test("the central daemon may listen on every address, and serves only those with a token", async () => {
  const tls = makeCertificates(directoryWith());
  const { keyFile, encrypt } = await newKeyFile();
  const tokenFile = join(directoryWith(), "tokens.json");
  const token = await createToken(tokenFile, "orders", "--app orders");
  const { objects, container, etcd, local, serve, checkProbes } = await layOutPod("kubernetes/central.yaml", {
    "confwire-tls": { "tls.crt": tls.cert, "tls.key": tls.key },
    "confwire-credentials": { "tokens.json": tokenFile, "keys.json": keyFile },
  });
  await etcd.etcdctl(["put", "/confwire/config/orders/pin", await encrypt("orders", "4711")]);
  const { ports } = objects.find(({ kind }) => kind === "Service").spec;
  const targets = ports.map(
    ({ targetPort }: any) => container.ports.find(({ name }: any) => name === targetPort).containerPort,
  );
  expect(targets).toEqual([portOf(container.args, "--listen"), portOf(container.args, "--http")]);

  const keepsItsHost = (arg: string) => /^--(listen|http)=/.test(arg);
  const daemon = await serve(
    container.args.map((arg: string) => (keepsItsHost(arg) ? arg.replace(/\d+$/, "0") : local(arg))),
  );
  await checkProbes(daemon.probes);
  const env = { CONFWIRE_ADDRESS: daemon.listen.replace("0.0.0.0", "127.0.0.1"), CONFWIRE_CA_FILE: tls.ca };
  const get = (...flags: string[]) => confwire(["get", "orders", "pin", "--reveal", ...flags], { env });
  expect((await get("--token", token)).stdout).toBe("pin=4711\n");
  expect((await get()).stderr).toContain("needs a token");
});
