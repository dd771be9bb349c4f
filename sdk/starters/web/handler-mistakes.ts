import { ConfwireError } from "../../index.js";

const wrongHandler = (fault: string): ConfwireError =>
  new ConfwireError("INVALID_DEFINITION", `The bean that provides RequestHandler ${fault}.`, {
    action:
      "Return a Node (request, response) function from its create: an Express app, fastify.routing or getRequestListener(hono.fetch).",
  });

/** Such as a Fastify or Hono app itself, or nothing at all. */
export function checkHandler(handler: unknown): void {
  if (typeof handler !== "function") throw wrongHandler("is not a function");
}

/** A handler in the style of `fetch` never answers, so its client would wait for ever. */
export function checkResult(result: unknown, isAnswered: boolean): void {
  // By its tag, since naming the global Response makes Node load all of fetch.
  if (!isAnswered && (result as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === "Response") {
    throw wrongHandler("returned a Response, and wrote nothing to Node's");
  }
}
