import type { Method } from "../../proto/method.js";
import { ConfwireError } from "../../sdk/confwire-error.js";

type AnyMethod = Method<unknown, unknown>;

/**
 * The request that gRPC would have delivered. The codec drops unknown fields and bends wrong types, so what does not
 * come through it unchanged is refused: a misspelt `dryRun` must not become a write.
 */
export function requestFromJson(method: AnyMethod, json: unknown): unknown {
  const refusal = (problem: string): ConfwireError =>
    new ConfwireError("INVALID_ARGUMENT", `the request for ${method.path.slice(1)} ${problem}`, {
      action: "Send a JSON object with the fields of its message in proto/confwire/v1, spelt in camelCase.",
    });
  if (!isRecord(json)) throw refusal("is not an object");
  const throughCodec = (message: unknown): unknown => method.requestDeserialize(method.requestSerialize(message));
  for (const [name, value] of Object.entries(json)) {
    const field = { [name]: value };
    let fits = false;
    try {
      fits = isWithin(field, plain(throughCodec(field)));
    } catch {
      // The codec throws on some wrong types.
    }
    if (!fits) throw refusal(`has an unknown field or a wrong type at ${JSON.stringify(name.slice(0, 60))}`);
  }
  return throughCodec(json);
}

/** With every field present, as a gRPC caller would decode it. */
export function responseToJson(method: AnyMethod, response: unknown): unknown {
  return plain(method.responseDeserialize(method.responseSerialize(response)));
}

function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  if (!isRecord(value)) return value;
  // A 64-bit integer.
  if (typeof value.toNumber === "function") return value.toNumber();
  const fields: [string, unknown][] = [];
  // A decoded message keeps its empty fields on its prototype.
  for (const name in value) fields.push([name, plain(value[name])]);
  return Object.fromEntries(fields);
}

function isWithin(given: unknown, decoded: unknown): boolean {
  if (Array.isArray(given)) {
    return Array.isArray(decoded) && given.every((item, index) => item !== null && isWithin(item, decoded[index]));
  }
  if (!isRecord(given)) return given === null || given === decoded;
  return (
    isRecord(decoded) &&
    Object.entries(given).every(([name, value]) => Object.hasOwn(decoded, name) && isWithin(value, decoded[name]))
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
