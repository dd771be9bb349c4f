import type { Writer } from "protobufjs/minimal.js";

export { confwire } from "./codec.js";

type Field<T> = T extends readonly (infer Item)[]
  ? (Item extends object ? Decoded<Item> : Item)[]
  : T extends Uint8Array | string | number | boolean
    ? T
    : string extends keyof T
      ? T
      : Decoded<T> | null;

/** A message as decoding gives it: every field is there, and only a nested message can be null. */
export type Decoded<T> = { [Key in Exclude<keyof T, "$unknowns">]-?: Field<NonNullable<T[Key]>> };

interface Codec<T> {
  encode(message: T): Writer;
  decode(bytes: Uint8Array): unknown;
}

/** One call of a service, in the shape that grpc-js takes. */
export interface Method<Request, Response, Streams extends boolean = boolean> {
  readonly path: string;
  readonly requestStream: boolean;
  readonly responseStream: Streams;
  readonly requestSerialize: (message: Request) => Buffer;
  readonly requestDeserialize: (bytes: Buffer) => Decoded<Request>;
  readonly responseSerialize: (message: Response) => Buffer;
  readonly responseDeserialize: (bytes: Buffer) => Decoded<Response>;
}

/** `name` is as in `ViewService/Get`. */
export function unaryMethod<Request, Response>(
  name: string,
  request: Codec<Request>,
  response: Codec<Response>,
): Method<Request, Response, false> {
  return {
    path: `/confwire.v1.${name}`,
    requestStream: false,
    responseStream: false,
    requestSerialize: (message) => toBuffer(request.encode(message).finish()),
    requestDeserialize: (bytes) => request.decode(bytes) as Decoded<Request>,
    responseSerialize: (message) => toBuffer(response.encode(message).finish()),
    responseDeserialize: (bytes) => response.decode(bytes) as Decoded<Response>,
  };
}

/** A call with a stream of responses. */
export function streamMethod<Request, Response>(
  name: string,
  request: Codec<Request>,
  response: Codec<Response>,
): Method<Request, Response, true> {
  return { ...unaryMethod(name, request, response), responseStream: true };
}

function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
