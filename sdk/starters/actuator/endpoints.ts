import type { IncomingMessage, ServerResponse } from "node:http";
import { unescape } from "node:querystring";
import type { App, Live } from "../../index.js";
import { answerFailure } from "../web/plain-answers.js";
import { type HealthAnswer, health } from "./health.js";
import type { Metrics } from "./metrics.js";
import { beans, conditions, configprops, env, info } from "./reports.js";
import type { EndpointSettings } from "./settings.js";

/** Given what follows its name in the path. Undefined is "not found". */
type Endpoint = (part: string, settings: EndpointSettings["endpoint"]) => object | undefined | Promise<unknown>;

type Answer = readonly [status: number, body: unknown];

const NOT_FOUND: Answer = [
  404,
  { error: "Not Found", message: "Only the endpoints in management.endpoints.web.exposure.include answer." },
];

const whole =
  (report: (settings: EndpointSettings["endpoint"]) => object): Endpoint =>
  (part, settings) =>
    part === "" ? report(settings) : undefined;

const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);

/** The actuator's request handler. It reads the settings anew for each request. */
export function endpoints(
  app: App,
  liveSettings: Live<EndpointSettings>,
  metrics: Metrics,
): (request: IncomingMessage, response: ServerResponse) => void {
  const all = Object.entries<Endpoint>({
    beans: whole(() => beans(app)),
    conditions: whole(() => conditions(app)),
    configprops: whole((settings) => configprops(app, settings.configprops.showValues === "always")),
    env: whole((settings) => env(app, settings.env.showValues === "always")),
    health: (part, settings) => health(app, part, settings.health),
    info: whole(() => info(app)),
    metrics: (part) => metrics.report(part),
  });

  async function answer({ method, url = "" }: IncomingMessage): Promise<Answer> {
    if (method !== "GET" && method !== "HEAD") return [405, { error: "Method Not Allowed" }];
    const { endpoint: settings, endpoints } = liveSettings.current;
    const { basePath, exposure } = endpoints.web;
    const base = segmentsOf(basePath);
    const path = segmentsOf(url.split("?")[0] ?? "");
    if (base.some((segment, at) => segment !== path[at])) return NOT_FOUND;

    const has = (names: readonly string[], id: string): boolean =>
      names.some((name) => name === "*" || name.toLowerCase() === id);
    const exposed = new Map(all.filter(([id]) => has(exposure.include, id) && !has(exposure.exclude, id)));
    const [id, ...rest] = path.slice(base.length);
    if (id === undefined) {
      const links = [...exposed.keys()].map((name) => [name, { href: `/${[...base, name].join("/")}` }]);
      return [200, { _links: Object.fromEntries(links) as object }];
    }
    const body = await exposed.get(id)?.(unescape(rest.join("/")), settings);
    if (body === undefined) return NOT_FOUND;
    return [id === "health" && (body as HealthAnswer).status !== "UP" ? 503 : 200, body];
  }

  return (request, response) => {
    answer(request)
      .then(([status, body]) => {
        const text = JSON.stringify(body);
        const headers = { "content-type": "application/json", "x-content-type-options": "nosniff" };
        response.writeHead(status, { ...headers, "cache-control": "no-store", allow: "GET, HEAD" }).end(text);
      })
      .catch((error: unknown) => answerFailure(response, error, app.log));
  };
}
