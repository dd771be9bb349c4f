import { expect, test } from "vitest";
import { clientOf, startFleet } from "../../support/fleet.js";

test("a problem that several daemons share is printed once with their names, and --json keeps each", async () => {
  const { etcd, daemons } = await startFleet("etcd", 0);
  await etcd.txn({ "/confwire/config/orders.json": "{", "/confwire/config/stray": "1" });
  await expect.poll(async () => (await clientOf(daemons[0]).status()).problems).toHaveLength(6);

  const headings = (await daemons[0].run("status")).stdout.split("\n").filter((line) => line.startsWith("Problem"));
  expect(headings.map((line) => line.replace(/.* with /, "")).sort()).toEqual([
    "/confwire/config/orders.json:",
    "/confwire/config/stray:",
  ]);
  for (const { address } of daemons) for (const heading of headings) expect(heading).toContain(`(${address})`);
  expect((await daemons[0].run("status", "--json")).json().problems).toHaveLength(6);
});
