import type { ResolvedProperty } from "./property.js";

export const MASK = "******";
export const CIPHER_PREFIX = "{cipher}";

const SECRET_ENDING =
  /(password|passwd|passphrase|pwd|(?<!by|com)pass|secret|token|key|credentials?|authorization)(\.\d+)*$/;
const SECRET_GROUP = /(^|\.)(secrets?|credentials|passwords|tokens|(api|access|private|secret)?keys)(\.|$)/;
/** A password runs to the last `@` of the word, because people paste them in unescaped. */
const URL_PASSWORD =
  /(?<=:\/\/[^\s/:]{0,256}:)(?!\d{1,5}[/,?])\S{1,1024}(?=@)|(?<=[?&;](?:password|pwd|secret|token|api_?key)=)[^\s&;]+/gi;

/** `db.password`, `apiKey`, `GITHUB_TOKEN`, and anything under `secrets`. */
export function isSecretName(name: string): boolean {
  const plain = name
    .toLowerCase()
    .replace(/[-_\]]/g, "")
    .replaceAll("[", ".");
  return SECRET_ENDING.test(plain) || SECRET_GROUP.test(plain);
}

export function isEncrypted(value: string): boolean {
  return value.trimStart().startsWith(CIPHER_PREFIX);
}

export function maskUrlPasswords(text: string): string {
  return mayHoldUrlPassword(text) ? text.replace(URL_PASSWORD, MASK) : text;
}

/** A value as logs, reports and commands show it. */
export function displayValue({ value, secret }: { readonly value: string; readonly secret: boolean }): string {
  return secret || isEncrypted(value) ? MASK : maskUrlPasswords(value);
}

/** The texts in a property that must not appear in a message. */
export function secretsIn({
  value,
  secret,
  variables,
}: Pick<ResolvedProperty, "value" | "secret" | "variables">): string[] {
  const secrets = secret ? [value] : [];
  if (mayHoldUrlPassword(value)) secrets.push(...(value.match(URL_PASSWORD) ?? []));
  for (const [name, text] of variables ?? []) if (isSecretName(name)) secrets.push(text);
  return secrets;
}

/** Masks the secrets, also where they are escaped for JSON or a URL, and any password in a URL. */
export function redact(text: string, secrets: Iterable<string>): string {
  const forms = new Set([...secrets].flatMap(formsOf));
  let masked = text;
  for (const form of [...forms].sort((a, b) => b.length - a.length)) {
    if (!masked.includes(form)) continue;
    // A very short secret is masked only as a word of its own: hiding each "a" would spell it out.
    masked = /^\w{1,3}$/.test(form)
      ? masked.replace(new RegExp(`\\b${form}\\b`, "g"), MASK)
      : masked.replaceAll(form, MASK);
  }
  return maskUrlPasswords(masked);
}

function formsOf(secret: string): string[] {
  const text = secret.trim();
  if (/^(true|false|\**)$/i.test(text)) return [];
  const query = new URLSearchParams({ "": text }).toString().slice(1);
  const decoded = new URLSearchParams(`=${text.replace(/[+&]/g, encodeURIComponent)}`).get("") ?? text;
  return [text, JSON.stringify(text).slice(1, -1), query, query.replaceAll("+", "%20"), decoded];
}

function mayHoldUrlPassword(text: string): boolean {
  return text.includes("@") || text.includes("=");
}
