import { isUtf8 } from "node:buffer";

export interface DecodedText {
  /** With no byte-order mark, and every line ending as `\n`. */
  readonly text: string;
  readonly note?: { readonly severity: "error" | "warning"; readonly offset: number; readonly message: string };
}

/** Bytes 0x80 to 0x9f. Some releases of Node decode "windows-1252" as Latin-1, so TextDecoder cannot be used. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAVE_AS_UTF8 = "Save the file as UTF-8.";

/** Reads UTF-8, UTF-16 with or without a byte-order mark, and Windows-1252 (which covers Latin-1). */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const utf16 = utf16Order(buffer);
  const decoded = utf16
    ? fromUtf16(buffer, utf16)
    : isUtf8(buffer)
      ? { text: tidy(buffer.toString()) }
      : fromLegacy(buffer);
  const offset = decoded.text.indexOf("\0");
  if (offset < 0) return decoded;
  const message = `there is a NUL character here, so the file is damaged, binary or UTF-32. ${SAVE_AS_UTF8}`;
  return { text: decoded.text, note: { severity: "error", offset, message } };
}

/** Without a mark, the zero half of the first characters tells: every format begins with ASCII. */
function utf16Order([first, second]: Buffer): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

function fromUtf16(buffer: Buffer, order: "utf-16le" | "utf-16be"): DecodedText {
  const units = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)));
  const text = tidy((order === "utf-16be" ? units.swap16() : units).toString("utf16le"));
  const offset = units.length < buffer.length ? text.length : text.search(/\p{Surrogate}/u);
  if (offset < 0) return { text };
  return { text, note: { severity: "error", offset, message: `the UTF-16 text is damaged here. ${SAVE_AS_UTF8}` } };
}

/** Lines that are valid UTF-8 stay so, since a file that two editors have touched often has both. */
function fromLegacy(buffer: Buffer): DecodedText {
  let offset = -1;
  const latin1 = tidy(buffer.toString("latin1").replace(/^(?:\xef\xbb\xbf)+/, ""));
  const parts: string[] = [];
  let done = 0;
  let length = 0;
  for (const { index } of latin1.matchAll(/[\x80-\xff][^\n]*/g)) {
    const lineEnd = latin1.indexOf("\n", index);
    const end = lineEnd < 0 ? latin1.length : lineEnd;
    const rest = Buffer.from(latin1.slice(index, end), "latin1");
    const valid = isUtf8(rest);
    if (!valid && offset < 0) offset = length + index - done;
    const part = latin1.slice(done, index) + (valid ? rest.toString() : fromWindows1252(rest));
    parts.push(part);
    length += part.length;
    done = end;
  }
  const message = `this is not UTF-8, and was read as Windows-1252 (Latin-1). ${SAVE_AS_UTF8}`;
  return { text: parts.join("") + latin1.slice(done), note: { severity: "warning", offset, message } };
}

/** What would read as "Ã©" or "â€™" is UTF-8 that shares its line with a stray byte. */
function fromWindows1252(bytes: Buffer): string {
  const units = Buffer.allocUnsafe(bytes.length * 2);
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes.readUInt8(at);
    const length = byte === 0xe2 ? 3 : byte === 0xc2 || byte === 0xc3 ? 2 : 0;
    const isSequence = length > 0 && isUtf8(bytes.subarray(at, at + length));
    const unit = isSequence
      ? bytes.toString("utf8", at, at + length).charCodeAt(0)
      : WINDOWS_1252.charCodeAt(byte - 0x80);
    size = units.writeUInt16LE(unit || byte, size);
    if (isSequence) at += length - 1;
  }
  return units.toString("utf16le", 0, size);
}

/** Ctrl-Z ends files that were joined by the Windows command prompt. */
function tidy(text: string): string {
  const body = text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  return body.endsWith("\x1a") ? body.slice(0, -1) : body;
}
