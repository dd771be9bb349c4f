import type { IncomingMessage } from "node:http";
import { type Beans, ConfwireError } from "../../index.js";

// Registered, so that a handler with its own copy of confwire finds them.
const BEANS = Symbol.for("confwire.requestBeans");

type Pinned = { [BEANS]?: Beans };

/** Node's or Express's request, Fastify's request, or Hono's context or its `env`. */
type AnyRequest =
  | IncomingMessage
  | { readonly raw: IncomingMessage }
  | { readonly incoming: IncomingMessage }
  | { readonly env: unknown };

interface Wrapper extends Pinned {
  readonly raw?: Pinned;
  readonly incoming?: Pinned;
  readonly env?: { readonly incoming?: Pinned };
}

export function attachBeans(request: IncomingMessage, beans: Beans): void {
  (request as Pinned)[BEANS] = beans;
}

/** The generation that the request pins, until its response ends or its client goes away. */
export function beansOf(request: AnyRequest): Beans {
  const given = request as Wrapper | undefined;
  const beans = given?.[BEANS] ?? (given?.raw ?? given?.incoming ?? given?.env?.incoming)?.[BEANS];
  if (beans) return beans;
  throw new ConfwireError("INVALID_ARGUMENT", "beansOf was not given a request that the web starter received.", {
    action:
      "Give it Node's, Express's or Fastify's request, or Hono's context. With a server of your own, use app.use.",
  });
}
