import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/system/**"],
    globalSetup: ["test/support/etcd-binaries.ts", "test/support/postgres.ts"],
    // Most tests start real processes. These bound a hang; nothing waits for them.
    testTimeout: 90_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 45_000, interval: 25 }, requireAssertions: true },
    maxWorkers: 2,
  },
});
