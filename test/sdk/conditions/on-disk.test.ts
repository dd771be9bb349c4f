import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { onMissingPackage, onPackage, onResource } from "../../../sdk/index.js";
import { matched, verdict } from "./verdict.js";

const root = realpathSync(mkdtempSync(join(tmpdir(), "confwire-conditions-")));
afterAll(() => rmSync(root, { recursive: true }));

function write(path: string, text: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}
const meta = (path: string) => ({ url: pathToFileURL(join(root, path)).href });

describe("onPackage", () => {
  const strict = JSON.stringify({ version: "1.2.3", type: "module", exports: { "./only": { import: "./only.js" } } });
  write("node_modules/@acme/strict/package.json", strict);
  write("node_modules/broken/package.json", "{");
  write("node_modules/leftover/README", "");
  write("node_modules/.pnpm/driver@1/node_modules/driver/package.json", "{}");
  write("node_modules/.pnpm/starter@1/node_modules/starter/package.json", "{}");
  symlinkSync("../../driver@1/node_modules/driver", join(root, "node_modules/.pnpm/starter@1/node_modules/driver"));
  symlinkSync(".pnpm/starter@1/node_modules/starter", join(root, "node_modules/starter"));

  test("finds an ESM-only package that exports neither itself nor its package.json", () => {
    expect(verdict(onPackage("@acme/strict", meta("src/deep/app.js")))).toMatchObject({
      matched: true,
      message: "@acme/strict 1.2.3 is installed",
    });
    expect(matched(onPackage("@acme/strict"), {}, { root })).toBe(true);
  });

  test("sees under pnpm what the importing package sees, and no more", () => {
    expect(matched(onPackage("driver", meta("node_modules/starter/index.js")))).toBe(true);
    expect(matched(onPackage("driver", meta("app.js")))).toBe(false);
    expect(matched(onMissingPackage("driver", meta("app.js")))).toBe(true);
  });

  test("takes a directory with no package.json for absent, and reports one that is broken", () => {
    expect(matched(onPackage("leftover", meta("app.js")))).toBe(false);
    expect(() => verdict(onPackage("broken", meta("app.js")))).toThrow(/package.json cannot be read/);
  });

  test("knows Node's own modules", () => {
    expect([matched(onPackage("node:fs")), matched(onPackage("node:nothing"))]).toEqual([true, false]);
  });
});

describe("onResource", () => {
  write("certs/prod.pem", "");

  test("looks from the root, through placeholders, Spring's prefixes and URLs", () => {
    const url = pathToFileURL(join(root, "certs/prod.pem"));
    for (const location of ["certs/${stage}.pem", "classpath:/certs", "file:certs", url, url.href]) {
      expect(matched(onResource(location), { stage: "prod" }, { root })).toBe(true);
    }
    for (const location of ["certs/dev.pem", "${path:}"])
      expect(matched(onResource(location), {}, { root })).toBe(false);
  });

  test("shows no secret, and fails on a placeholder that nothing defines", () => {
    expect(verdict(onResource("${tls.key}"), { "tls.key": "hunter2" }, { root }).message).toBe("****** does not exist");
    expect(() => verdict(onResource("${typo}"))).toThrow(expect.objectContaining({ code: "INVALID_PROPERTY" }));
  });
});
