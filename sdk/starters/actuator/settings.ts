import { properties, type Settings, setting } from "../../index.js";

export const ServerSettings = properties("management.server", {
  port: setting.integer({ min: -1, max: 65535, description: "Turns the actuator on. 0 takes a free port." }),
  address: setting.string({ default: "127.0.0.1", description: "0.0.0.0 lets other machines, and a kubelet, in." }),
});

const names = (fallback: readonly string[], description: string) =>
  setting.list(setting.string(), { default: fallback, description });

/** Nobody logs in here, so Spring's `when-authorized` means never. */
const shown = (fallback: "never" | "always", description: string) =>
  setting.enum(["never", "always", "when-authorized"], { default: fallback, description });

export const EndpointSettings = properties("management", {
  endpoints: {
    web: {
      basePath: setting.string({ default: "/actuator", description: "What every endpoint's path starts with." }),
      exposure: {
        include: names(["health"], "The endpoints that answer, or * for all."),
        exclude: names([], "The endpoints that do not answer, even if they are included."),
      },
    },
  },
  endpoint: {
    health: {
      showDetails: shown("always", "Whether health shows each bean's check."),
      group: { readiness: { include: names(["*"], "The beans whose checks decide readiness, or * for all.") } },
    },
    env: { showValues: shown("never", "Whether env shows values. Secrets stay masked.") },
    configprops: { showValues: shown("never", "Whether configprops shows values. Secrets stay masked.") },
  },
});

export type EndpointSettings = typeof EndpointSettings extends Settings<infer T> ? T : never;
