import { printable, printableLines } from "../../sdk/printable.js";

/** Data, to standard output. Each item stays one line. */
export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

/** JSON leaves some control characters as they are; escaping those too gives the same JSON value. */
export function printJson(data: unknown, { oneLine = false } = {}): void {
  process.stdout.write(`${printableLines(JSON.stringify(data, undefined, oneLine ? undefined : 2))}\n`);
}

/** A message, to standard error. */
export function printMessage(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`);
}
