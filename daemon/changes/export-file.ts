import { ConfwireError } from "../../sdk/confwire-error.js";
import { fields, list, number, text } from "../fleet/shape.js";
import { bytesOf, storedValueOf } from "../store/stored-value.js";
import { STORED_VALUE } from "./key-edit.js";

const FORMAT = 1;

const HEADER = fields({ format: number });
const CONTENT = fields({ entries: list(fields({ key: text, value: STORED_VALUE })) });

interface Entry {
  /** What follows `config/`. */
  readonly key: string;
  readonly value: Uint8Array;
}

/** What `store export` prints, as JSON. The order is kept, since of two spellings of a name the later wins. */
export function exportFileOf(entries: readonly Entry[]): object {
  return {
    format: FORMAT,
    entries: entries.map(({ key, value }) => ({ key, value: storedValueOf(Buffer.from(value)) })),
  };
}

/** All of it is checked before any is written. No message quotes from it, since it holds secrets. */
export function readExportFile(name: string, bytes: Buffer): Entry[] {
  let format: number;
  try {
    const json: unknown = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
    format = HEADER(json).format;
    if (format === FORMAT) return CONTENT(json).entries.map(({ key, value }) => ({ key, value: bytesOf(value) }));
  } catch {
    throw new ConfwireError("INVALID_ARGUMENT", `${name} is not a whole export of a store. Nothing was written.`, {
      action: "Give what `confwire store export` printed.",
    });
  }
  throw new ConfwireError("INVALID_ARGUMENT", `${name} has format ${format}, and this confwire reads ${FORMAT}`, {
    action: "Import it with the version of confwire that exported it.",
  });
}
