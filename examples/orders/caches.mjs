import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bean, onMissingBean, onProperty, properties, setting, token } from "confwire";

/** @type {import("confwire").Token<{ kind: string, get(key: string): Promise<unknown>, set(key: string, value: unknown): Promise<void> }>} */
export const Cache = token("cache");

/** Survives a restart. */
export const fileCache = bean("fileCache", {
  provides: Cache,
  when: [onProperty("cache.type", { havingValue: "file" })],
  needs: { settings: properties("cache.file", { directory: setting.string() }) },
  async create({ settings: { directory } }) {
    await mkdir(directory, { recursive: true });
    const pathOf = (key) => join(directory, `${encodeURIComponent(key)}.json`);
    return {
      kind: "file",
      get: (key) => readFile(pathOf(key), "utf8").then(JSON.parse, () => undefined),
      async set(key, value) {
        const draft = pathOf(randomUUID());
        await writeFile(draft, JSON.stringify(value));
        await rename(draft, pathOf(key));
      },
    };
  },
});

/** The fallback. When it is full, the oldest entry goes. */
export const memoryCache = bean("memoryCache", {
  provides: Cache,
  when: [onMissingBean(Cache)],
  needs: { settings: properties("cache.memory", { maxEntries: setting.integer({ default: 1000, min: 1 }) }) },
  create({ settings: { maxEntries } }) {
    const entries = new Map();
    return {
      kind: "memory",
      get: async (key) => entries.get(key),
      async set(key, value) {
        entries.set(key, value);
        if (entries.size > maxEntries) entries.delete(entries.keys().next().value);
      },
    };
  },
});
