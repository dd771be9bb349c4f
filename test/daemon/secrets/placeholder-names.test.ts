import { expect, test } from "vitest";
import { startDaemon } from "../../support/daemon.js";

test("what only looks like a placeholder inside a secret is not quoted, and a real one still is", async () => {
  const hidden = {
    "db.password": "ab${hidden}cd",
    "db.url": "postgres://app:ab${hidden}cd@db/shop",
    "db.copy": "${db.password}",
    "db.variable": "${DB_PASSWORD}",
  };
  const named = {
    "whole.password": "${SHOWN}",
    "nested.password": "${FIRST:${SHOWN}}",
    authorization: "Bearer ${SHOWN_TOKEN}",
    "host.url": "postgres://app:plain@${SHOWN}/shop",
  };
  const daemon = await startDaemon({
    files: { "orders.json": JSON.stringify({ ...hidden, ...named }) },
    env: { DB_PASSWORD: "ab${hidden}cd" },
  });
  const { errors } = (await daemon.run("get", "orders", "--json")).json();
  for (const name of Object.keys(named)) expect(errors[name], name).toContain("nothing defines ${SHOWN");
  for (const name of Object.keys(hidden)) {
    expect(errors[name], name).toContain("write it as \\${");
    const { stdout } = await daemon.run("explain", "orders", name);
    expect(stdout, name).toContain("${******}");
    expect(stdout, name).not.toContain("hidden");
  }
  expect(daemon.stderr).not.toContain("hidden");
});
