import { dump } from "js-yaml";
import type { Call } from "../../operations/operation.js";
import type { View } from "../../views/view.js";
import type { Views } from "../../views/views.js";
import { send, sendJson } from "../responses.js";
import type { Exchange } from "../route.js";
import { type ConfigRequest, parseConfigRequest } from "./config-request.js";
import { nest, propertiesText } from "./documents.js";
import { servedProperties } from "./served-properties.js";

/** What Spring's own client accepts. */
const WITH_ORIGINS = "application/vnd.spring-cloud.config-server.v2+json";
const TEXT = "text/plain; charset=utf-8";

/** Spring Cloud Config Server's API, read-only. */
export function serveConfig(views: () => Views, { request, response, rest, query }: Exchange, { caller }: Call): void {
  const wanted = parseConfigRequest(rest);
  const { app, profiles, format } = wanted;
  caller.require("read", app, namedProfiles(profiles));
  views().with(app, profiles, (view) => {
    caller.requireView("read", view);
    if (format === undefined) {
      const forSpring = request.headers.accept?.includes(WITH_ORIGINS) === true;
      const type = forSpring ? WITH_ORIGINS : "application/json; charset=utf-8";
      return send(response, 200, type, JSON.stringify(environmentOf(view, wanted, forSpring)));
    }
    const properties = servedProperties(view, {
      resolve: query.get("resolvePlaceholders") !== "false",
      forSpring: false,
    });
    if (format === "properties") send(response, 200, TEXT, propertiesText(properties));
    else if (format === "json") sendJson(response, 200, nest(properties));
    // Quoted wherever YAML 1.1 or 1.2 would read something other than the text, as with NO and 01234.
    else send(response, 200, TEXT, dump(nest(properties), { lineWidth: -1 }));
  });
}

function environmentOf(view: View, { app, profiles, label }: ConfigRequest, forSpring: boolean): object {
  const entries = servedProperties(view, { resolve: false, forSpring }).map(({ name, value, origin }) => [
    name,
    forSpring ? { value, origin } : value,
  ]);
  // With its profiles in its name, Spring's client ranks the source above the one that it fetched before it knew them.
  const name = [`confwire:${app}`, ...namedProfiles(profiles)].join();
  return {
    name: app,
    profiles,
    label: label ?? null,
    version: view.version,
    state: null,
    propertySources: [{ name, source: Object.fromEntries(entries) }],
  };
}

/** Clients say `default` for none. */
function namedProfiles(profiles: string[]): string[] {
  return profiles.join() === "default" ? [] : profiles;
}
