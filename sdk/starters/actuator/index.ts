import {
  type AutoConfiguration,
  autoConfiguration,
  bean,
  currentApp,
  live,
  onMissingBean,
  type Token,
  token,
} from "../../index.js";
import { onPort } from "../web/on-port.js";
import type { WebServer } from "../web/tokens.js";
import type { Actuator } from "./actuator.js";
import { EndpointSettings, ServerSettings } from "./settings.js";

/** Where the actuator listens. */
export const ActuatorServer: Token<WebServer> = token("confwire.actuatorServer");

const Endpoints = token<Actuator>("confwire.actuatorEndpoints");

const actuatorEndpoints = bean("actuatorEndpoints", {
  provides: Endpoints,
  needs: { app: currentApp, settings: live(EndpointSettings) },
  async create({ app, settings }, { onDispose }) {
    const { Actuator } = await import("./actuator.js");
    const actuator = new Actuator(app, settings);
    onDispose(() => actuator.close());
    return actuator;
  },
});

const actuatorServer = bean("actuatorServer", {
  provides: ActuatorServer,
  needs: { actuator: Endpoints, settings: ServerSettings },
  create: ({ actuator, settings }, context) => actuator.createServer(settings, context),
});

/** Health and reports over HTTP, on a port of their own. */
export const actuator: AutoConfiguration = autoConfiguration("confwire.actuator", {
  order: 1000,
  when: [
    onPort("management.server.port", { matchIfMissing: false }),
    onMissingBean(ActuatorServer),
    onMissingBean("actuatorServer"),
  ],
  beans: [actuatorEndpoints, actuatorServer],
});
