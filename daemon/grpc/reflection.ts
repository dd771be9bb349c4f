import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import type { MethodDefinition, ServiceDefinition } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { ReflectionService } from "@grpc/reflection";
import { nextEvent } from "../operations/next-event.js";
import { decodeRequest } from "./decode-request.js";

interface Stream {
  on(event: string, listener: (request: unknown) => void): void;
  write(response: unknown): void;
}

const { resolve } = createRequire(import.meta.url);
const root = join(dirname(resolve("confwire/package.json")), "proto");
const files = readdirSync(join(root, "confwire/v1")).map((name) => `confwire/v1/${name}`);
const health = join(dirname(resolve("grpc-health-check/package.json")), "proto/health/v1/health.proto");

/** By path. */
const handlers = new Map<string, { method: MethodDefinition<unknown, unknown>; handle: (stream: Stream) => void }>();
new ReflectionService(loadSync([...files, health], { includeDirs: [root], keepCase: true })).addToServer({
  addService({ ServerReflectionInfo: method }: ServiceDefinition, { ServerReflectionInfo: handle }) {
    if (method) handlers.set(method.path, { method, handle: handle as unknown as (stream: Stream) => void });
  },
});

/** The library's own stream would answer every request at once, whether or not the caller reads the answers. */
export async function* reflect(path: string, requests: Readable, signal: AbortSignal): AsyncIterable<Buffer> {
  const handler = handlers.get(path);
  if (!handler) throw new Error(`@grpc/reflection does not serve ${path}`);
  const { method, handle } = handler;
  const onNews = (listener: () => void): (() => void) => {
    requests.on("readable", listener).on("end", listener);
    return () => requests.off("readable", listener).off("end", listener);
  };
  while (!requests.readableEnded) {
    const bytes: Buffer | null = requests.read();
    if (!bytes) {
      await nextEvent(onNews, signal);
      continue;
    }
    const responses: Buffer[] = [];
    handle({
      on: (event, listener) => event === "data" && listener(decodeRequest(method, bytes)),
      write: (response) => responses.push(method.responseSerialize(response)),
    });
    yield* responses;
  }
}
