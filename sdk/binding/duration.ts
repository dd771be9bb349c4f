import { ConfwireError } from "../confwire-error.js";
import { DECIMAL, scaled } from "./numbers.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;

/** Node runs a longer timer after 1 ms. */
const LONGEST_TIMER = 2 ** 31 - 1;

const UNITS = new Map(
  (
    [
      [1e-6, "ns nano nanos nanosecond nanoseconds"],
      [1e-3, "us µs μs micro micros microsecond microseconds"],
      [1, "ms msec msecs milli millis millisecond milliseconds"],
      [SECOND, "s sec secs second seconds"],
      [MINUTE, "m min mins minute minutes"],
      [HOUR, "h hr hrs hour hours"],
      [DAY, "d day days"],
      [WEEK, "w week weeks"],
    ] as const
  ).flatMap(([size, names]) => names.split(" ").map((name) => [name, size] as const)),
);

const BARE = new RegExp(`^${DECIMAL}$`);
const TERM = new RegExp(`(${DECIMAL})\\s*([a-zµμ]+)\\s*`, "gy");
const ISO_AMOUNT = "([+-]?\\d+(?:[.,]\\d+)?)";
const ISO = new RegExp(
  `^p(?=.)(?:${ISO_AMOUNT}w)?(?:${ISO_AMOUNT}d)?(?:t(?=.)(?:${ISO_AMOUNT}h)?(?:${ISO_AMOUNT}m)?(?:${ISO_AMOUNT}s)?)?$`,
);
const ISO_UNITS = [WEEK, DAY, HOUR, MINUTE, SECOND];

/** Milliseconds for `750`, `1.5s`, `1h30m`, `5 min` or `PT1M30S`; undefined for text that is no duration. */
export function parseDuration(text: string): number | undefined {
  const signed = text.trim().toLowerCase();
  const body = signed.replace(/^[+-]/, "");
  const size = BARE.test(body) ? scaled(body, 1) : body.startsWith("p") ? isoDuration(body) : sumOfTerms(body);
  if (size === undefined || !(Math.abs(size) <= Number.MAX_SAFE_INTEGER)) return undefined;
  return signed.startsWith("-") ? 0 - size : size;
}

function isoDuration(text: string): number | undefined {
  const amounts = ISO.exec(text);
  if (!amounts) return undefined;
  return ISO_UNITS.reduce((sum, unit, at) => sum + scaled(amounts[at + 1]?.replace(",", ".") ?? "0", unit), 0);
}

/** Units must get smaller, so that a slip such as `1m30m` is refused. */
function sumOfTerms(text: string): number | undefined {
  let sum = 0;
  let read = 0;
  let previous = Infinity;
  for (const [term, amount = "", name = ""] of text.matchAll(TERM)) {
    const unit = UNITS.get(name);
    if (unit === undefined || unit >= previous) return undefined;
    sum += scaled(amount, unit);
    read += term.length;
    previous = unit;
  }
  return read > 0 && read === text.length ? sum : undefined;
}

/** An option or flag that gives a timer's length, in milliseconds or as text. The result is safe for `setTimeout`. */
export function toMilliseconds(value: number | string, optionName: string): number {
  const milliseconds = typeof value === "string" ? parseDuration(value) : value;
  if (typeof milliseconds === "number" && milliseconds >= 0) return Math.min(milliseconds, LONGEST_TIMER);
  const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new ConfwireError("INVALID_ARGUMENT", `${optionName} is ${shown}, not a duration of zero or more`, {
    action: "Give milliseconds, or a number with a unit, such as 500ms, 30s or 1h30m.",
  });
}
