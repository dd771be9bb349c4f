import { crc32 } from "node:zlib";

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
