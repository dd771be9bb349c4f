import { ConfwireError } from "../../sdk/confwire-error.js";

/** Throws INVALID_ARGUMENT, where grpc-js would report an internal error. */
export function decodeRequest<T>(
  method: { readonly path: string; readonly requestDeserialize: (bytes: Buffer) => T },
  bytes: Buffer,
): T {
  try {
    return method.requestDeserialize(bytes);
  } catch {
    throw new ConfwireError("INVALID_ARGUMENT", `a message is not one that ${method.path} takes`, {
      action: "Generate the client from the .proto files in the confwire package.",
    });
  }
}
