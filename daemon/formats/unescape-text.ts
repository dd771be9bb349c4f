/** The character, if any, that the backslash at an offset stands for, and how many after it belong to the escape. */
type Escape = (at: number) => readonly [text: string, length: number];

/** Writes into one buffer: joining millions of pieces would take twenty times the text's size. */
export function unescapeText(raw: string, escape: Escape): string {
  if (!raw.includes("\\")) return raw;
  const units = Buffer.allocUnsafe(raw.length * 2);
  let size = 0;
  for (let at = 0; at < raw.length; at++) {
    let text = raw.charAt(at);
    if (text === "\\") {
      const escaped = escape(at);
      text = escaped[0];
      at += escaped[1];
    }
    if (text !== "") size = units.writeUInt16LE(text.charCodeAt(0), size);
  }
  return units.toString("utf16le", 0, size);
}
