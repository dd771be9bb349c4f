import { type Bound, duration, setting } from "../../index.js";

const URL_SETTING = setting.string({
  optional: true,
  description: "Such as postgres://host:5432/database, or jdbc:postgresql://host:5432/database.",
});

export const EMBEDDED_SETTING = setting.boolean({
  default: false,
  description: "Runs PGlite in this process, with its data in memory, in the place of a server.",
});

export const POOL_SHAPE = {
  url: URL_SETTING,
  username: setting.string({ optional: true, description: "Outranks the one in the URL." }),
  user: setting.string({ optional: true, description: "Another name for username." }),
  password: setting.string({ optional: true, description: "Outranks the one in the URL." }),
  pool: {
    maxSize: setting.integer({ default: 10, min: 1, description: "The most connections that are open at once." }),
    connectionTimeout: duration({
      default: "10s",
      min: 1,
      max: "1d",
      description: "How long a query waits for a connection.",
    }),
    idleTimeout: duration({
      default: "30s",
      min: 0,
      max: "7d",
      description: "How long an unused connection stays open. 0 keeps it.",
    }),
  },
};

export type PoolSettings = Bound<typeof POOL_SHAPE>;
