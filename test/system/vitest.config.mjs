// Tests that need system packages: Chromium, and Python with gRPC. Run them with `npm run test:system`.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.mjs";

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: { ...base.test, include: ["test/system/**/*.test.ts"], exclude: [] },
});
