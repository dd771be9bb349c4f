import type { StandardSchemaV1 } from "@standard-schema/spec";
import { childName } from "../properties/names.js";
import { redact, secretsIn } from "../properties/secrets.js";
import { kebabCase } from "./kebab-case.js";
import { type Reading, readingsIn } from "./reading.js";
import { expectedOf } from "./scalars.js";
import type { SettingProblem } from "./settings.js";
import { shownValue } from "./shown-value.js";
import { FAULT, pathOf } from "./standard-schema.js";

/** Where valibot and arktype start to repeat the value. */
const ECHO = /\s*(?:but received|Received|\(was )[^]*/;
/** A message that shares this many characters in a row with a secret may be quoting part of it. */
const SHORTEST_QUOTE = 4;
/** U+FFFF is not a character, so no text has a use for it. */
const SEPARATOR = "\n\uFFFF\n";

/** What could not be converted, then what the schema refused. A field is not blamed twice for one fault. */
export function problemsOf(root: Reading, issues: readonly StandardSchemaV1.Issue[]): SettingProblem[] {
  const problems: SettingProblem[] = [];
  for (const { name, property, problem } of readingsIn(root)) {
    if (problem) problems.push({ name: property?.name ?? name, origin: property?.origin, message: problem });
  }
  const masked = maskedMessages(issues, root);
  for (const issue of issues) {
    const { reading, beyond } = locate(root, pathOf(issue));
    const parts = [...readingsIn(reading)];
    if (beyond.length === 0 ? parts.some(({ problem }) => problem) : reading.problem) continue;
    const reason = safeReason(masked.get(issue.message) ?? "", secretsWithin(reading));
    const { property } = reading;
    if (property && (beyond.length === 0 || !reading.children)) {
      const blank = reading.value === undefined && !issue.message.startsWith(FAULT);
      const message = blank ? `is blank, not ${expectedOf(reading.type)}` : `is ${shownValue(property)}: ${reason}`;
      problems.push({ name: property.name, origin: property.origin, message });
      continue;
    }
    const name = beyond.reduce(
      (parent, key) => childName(parent, { text: kebabCase(key), exact: false }),
      reading.name,
    );
    const origin = parts.find((part) => part.property)?.property?.origin;
    if (issue.message.startsWith(FAULT) || (beyond.length === 0 && reading.value !== undefined)) {
      problems.push({ name, origin, message: `is invalid: ${reason}` });
    } else {
      const message = /undefined|missing/.test(issue.message) ? "is not set" : `is not set: ${reason}`;
      problems.push({ name, origin: undefined, message });
    }
  }
  return problems;
}

function locate(root: Reading, path: readonly string[]): { reading: Reading; beyond: readonly string[] } {
  let reading = root;
  for (const [depth, key] of path.entries()) {
    const child = reading.children?.get(key);
    if (!child) return { reading, beyond: path.slice(depth) };
    reading = child;
  }
  return { reading, beyond: [] };
}

/** As typed, and as converted. */
export function secretsWithin(reading: Reading): string[] {
  return [...readingsIn(reading)].flatMap(({ property, value }) => {
    if (!property) return [];
    const converted = property.secret && (typeof value === "string" || typeof value === "number") ? [`${value}`] : [];
    return [...secretsIn(property), ...converted].filter((secret) => secret.trim() !== "");
  });
}

/** Masks all messages in one pass: a pass for each would cost issues times secrets, and a large map has many of both. */
function maskedMessages(issues: readonly StandardSchemaV1.Issue[], root: Reading): Map<string, string | undefined> {
  if (issues.length === 0) return new Map();
  const messages = [...new Set(issues.map(({ message }) => message))];
  const text = messages.map((message) => message.replaceAll("\uFFFF", "")).join(SEPARATOR);
  const masked = redact(text, secretsWithin(root)).split(SEPARATOR);
  return new Map(messages.map((message, index) => [message, masked[index]]));
}

/** A schema's message can quote a secret trimmed, cut short or in another case, which masking would not find. */
function safeReason(message: string, own: readonly string[]): string {
  const reason = (own.length > 0 ? message.replace(ECHO, "") : message).slice(0, 500);
  const lower = reason.toLowerCase();
  const secrets = own.map((secret) => secret.toLowerCase());
  for (let at = 0; at + SHORTEST_QUOTE <= lower.length; at++) {
    const piece = lower.slice(at, at + SHORTEST_QUOTE);
    if (secrets.some((secret) => secret.includes(piece)))
      return "its schema refuses it, in words that may quote a secret";
  }
  return reason.replace(/\p{Cc}+/gu, " ");
}
