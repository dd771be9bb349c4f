import { chmodSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { requireListFile } from "../../../daemon/access/list-file.js";
import { TOKEN_FILE } from "../../../daemon/access/token-file.js";
import { createToken, newKeyFile } from "../../support/credentials.js";
import { confwire } from "../../support/daemon.js";
import { directoryWith } from "../../support/directory.js";

test("a daemon does not start if it would serve its key file as configuration, under any name", async () => {
  const { keyFile } = await newKeyFile();
  const linked = directoryWith();
  symlinkSync(keyFile, join(linked, "other.json"));
  for (const config of [join(keyFile, ".."), linked]) {
    const args = ["serve", "--listen=127.0.0.1:0", "--http=off", "--config", config, "--key-file", keyFile];
    const refusal = { status: 1, stderr: expect.stringContaining("Move it out of the --config directory") };
    expect(await confwire(args, { cwd: directoryWith() })).toMatchObject(refusal);
  }
});

test("an edit leaves a file readable by the group that was given it, and by no one else", async () => {
  const file = join(directoryWith(), "tokens.json");
  await createToken(file, "first", "--app orders");
  chmodSync(file, 0o664);
  await confwire(["token", "revoke", "first", "--token-file", file]);
  expect(statSync(file).mode & 0o777).toBe(0o640);
});

test("a file that the daemon's user may not read is not called broken", () => {
  const file = join(directoryWith({ "tokens.json": "{}" }), "tokens.json");
  chmodSync(file, 0);
  const user = process.geteuid!();
  if (user === 0) process.seteuid!(65_534);
  try {
    expect(() => requireListFile(file, TOKEN_FILE)).toThrow("with chown");
  } finally {
    process.seteuid!(user);
  }
});
