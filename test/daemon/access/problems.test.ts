import { basename } from "node:path";
import { expect, test } from "vitest";
import { startGuardedDaemon } from "../../support/credentials.js";
import { startDaemon } from "../../support/daemon.js";

const broken = (...names: string[]) => Object.fromEntries(names.map((name) => [name, "a: ["]));
const sourcesIn = ({ json }: { json: () => any }) =>
  json()
    .problems.map(({ source }: any) => basename(source))
    .sort();

test("status shows a token the broken files of its profiles, and of any other only that there is one", async () => {
  const daemon = await startGuardedDaemon(
    { prod: "--app orders --profiles prod --level view", any: "--app orders" },
    { files: broken("orders-prod.yml", "application-prod.yml", "orders-admin.yml", "billing.yml") },
  );
  for (const holder of ["prod", "any"] as const) {
    const status = await daemon.as(holder, "status", "--json");
    expect(sourcesIn(status)).toEqual(["application-prod.yml", "files", "orders-prod.yml"]);
    expect(status.stdout).not.toMatch(/admin|billing/);
  }
});

test("a sidecar's status shows its profiles' broken files, and does not pass over a broken import", async () => {
  const files = { ...broken("orders-prod.yml", "db.yml"), "orders.yml": "confwire.config.import: db.yml" };
  const sidecar = await startDaemon({ files, args: ["--app=orders"] });
  expect(sourcesIn(await sidecar.run("status", "--json"))).toEqual(["files", "orders-prod.yml"]);
});
