import { MASK, redact, secretsIn } from "../properties/secrets.js";

const LONGEST_SHOWN = 120;

/** A value, or a piece of it, quoted for a message. Secrets are masked before it is cut, or half of one could show. */
export function shownValue(property: Parameters<typeof secretsIn>[0], piece = property.value): string {
  const secrets = secretsIn(property);
  if (property.secret || (secrets.length > 0 && piece !== property.value)) return MASK;
  const text = redact(piece, secrets);
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);
}
