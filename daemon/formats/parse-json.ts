import { printParseErrorCode, visit } from "jsonc-parser";
import { type DocumentBuilder, entryName } from "./document-builder.js";
import { FILE_LIMITS, TOO_DEEP } from "./limits.js";

interface Container {
  readonly name: string;
  readonly offset: number;
  /** An object's keys so far, with their offsets. A list has none. */
  readonly keys: Map<string, number> | undefined;
  items: number;
}

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is not JSON. Put names and text in straight double quotes.",
  InvalidNumberFormat: "this is not a JSON number. Mend it, or put it in double quotes.",
  UnexpectedEndOfNumber: "this is not a JSON number. Mend it, or put it in double quotes.",
  PropertyNameExpected: "a name in double quotes is expected here.",
  ValueExpected: "a value is expected here.",
  ColonExpected: "a colon is expected here.",
  CommaExpected: "a comma is expected before this.",
  CloseBraceExpected: "an object is not closed. Add the missing }.",
  CloseBracketExpected: "a list is not closed. Add the missing ].",
  EndOfFileExpected: "text follows the end of the JSON object. Remove it.",
  UnexpectedEndOfComment: "this comment is not closed. End it with */.",
  UnexpectedEndOfString: "this text is not closed on its line. End it with a double quote.",
  InvalidUnicode: "\\u must be followed by four hexadecimal digits. For a backslash, as in a path, write \\\\.",
  InvalidEscapeCharacter: "this text has an unknown escape. For a backslash, as in a path, write \\\\.",
  InvalidCharacter: "this text holds a tab or a control character. Write it as an escape, such as \\t.",
};

/** JSON, with comments and trailing commas. Numbers stay as typed, and null sets nothing. */
export function parseJson(text: string, builder: DocumentBuilder): void {
  const open: Container[] = [];
  let member = { name: "", offset: 0 };

  /** The name and place of the value that begins at an offset. */
  const locate = (offset: number, isObject = false): { name: string; offset: number } => {
    const parent = open.at(-1);
    if (parent) return parent.keys ? member : { name: `${parent.name}[${parent.items++}]`, offset };
    if (!isObject) builder.fail(offset, 'the document is not an object. Write it as { "name": value }.');
    return member;
  };
  const begin = (offset: number, keys?: Map<string, number>): void => {
    if (open.length >= FILE_LIMITS.nesting) builder.fail(offset, TOO_DEEP);
    const place = locate(offset, keys !== undefined);
    open.push({ name: place.name, offset: place.offset, keys, items: 0 });
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(offset, new Map()),
      onArrayBegin: (offset) => begin(offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd() {
        const list = open.pop();
        if (list?.items === 0) builder.add(list.name, "", list.offset);
      },
      onObjectProperty(key, offset) {
        const parent = open.at(-1);
        const earlier = parent?.keys?.get(key);
        if (earlier !== undefined) builder.reportDuplicateKey(key, offset, earlier);
        parent?.keys?.set(key, offset);
        member = { name: entryName(parent?.name ?? "", key), offset };
      },
      onLiteralValue(value: unknown, offset, length) {
        const place = locate(offset);
        if (value === null) return;
        builder.add(place.name, typeof value === "string" ? value : text.slice(offset, offset + length), place.offset);
      },
      onError(code, offset) {
        const isDecimalComma = /^\d,\d$/.test(text.slice(offset - 2, offset + 1));
        if (isDecimalComma) builder.fail(offset, "a number has a comma in it. Write 1.5 for a fraction, or quote it.");
        builder.fail(offset, CAUSES[printParseErrorCode(code)] ?? "this is not valid JSON.");
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
}
