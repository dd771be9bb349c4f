import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";

/** A value in a record: text where it is text, so that an operator can read the file. */
export type RecordValue = string | { readonly base64: string };

export function toRecordValue(value: Buffer): RecordValue {
  return isUtf8(value) ? value.toString() : { base64: value.toString("base64") };
}

export function fromRecordValue(value: RecordValue): Buffer {
  return typeof value === "string" ? Buffer.from(value) : Buffer.from(value.base64, "base64");
}

/** One line of a file in the data directory: a CRC-32 in hexadecimal, a space, and the JSON that it covers. */
export function formatRecordLine(record: object, width = 0): string {
  const json = JSON.stringify(record).padEnd(width);
  return `${prefixOf(json)}${json}\n`;
}

/** The record of the line at `start`, and where the next begins; `undefined` if the line is cut short or damaged. */
export function parseRecordLine<Record>(file: Buffer, start: number): { record: Record; end: number } | undefined {
  const newline = file.indexOf("\n", start);
  if (newline < start + 10) return undefined;
  const json = file.subarray(start + 9, newline);
  if (file.toString("latin1", start, start + 9) !== prefixOf(json)) return undefined;
  return { record: JSON.parse(json.toString()), end: newline + 1 };
}

function prefixOf(json: string | Buffer): string {
  return `${crc32(json).toString(16).padStart(8, "0")} `;
}
