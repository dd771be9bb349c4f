import { type Expansion, expand, hasPlaceholders, MAX_PLACEHOLDER_DEPTH } from "./placeholders.js";
import type { Property, ResolvedProperty } from "./property.js";
import { isEncrypted, isSecretName, secretsIn } from "./secrets.js";

/** Where placeholders get their values. */
export interface PlaceholderScope {
  /** The property of that name, if there is one and `accepts` its spelling. */
  property(name: string, accepts: (spelling: string) => boolean): ResolvedProperty | undefined;
  variable(name: string, owner: Property): string | undefined;
  /** `slot` tells apart the places that ask. */
  random(name: string, slot: string): Expansion;
}

/** `${PORT}` means the variable, or a property spelt just so; otherwise `port: ${PORT:80}` would be a cycle. */
const VARIABLE_NAME = /^[A-Z][A-Z0-9_]*$/;

const ENCRYPTED_VARIABLE =
  "a placeholder reads a variable whose value is encrypted. Only a property is decrypted, so name the daemon's variable after one";

const VARIABLE_CYCLE = `the variables that it reads form a cycle, or a chain more than ${MAX_PLACEHOLDER_DEPTH} long. Give one of them a plain value`;

/** In `password: ab${x}cd` the `x` is most likely three characters of the password; in `password: ${X}` it is a name. */
export function isPartOfSecret(placeholder: string, owner: Pick<Property, "name" | "value" | "secret">): boolean {
  if (isSecretName(placeholder)) return false;
  return secretsIn({ value: owner.value, secret: owner.secret === true || isSecretName(owner.name) }).some(
    (text) => text.includes(`\${${placeholder}`) && text.replace(/\$\{[^:${}]*:?|\}/g, "") !== "",
  );
}

export function resolveProperty(key: string, property: Property, scope: PlaceholderScope): ResolvedProperty {
  const { name, value, origin, source } = property;
  let secret = property.secret === true || isSecretName(name);
  if (property.error !== undefined) return { name, value: "", origin, source, secret, error: property.error };
  if (property.literal || !hasPlaceholders(value)) return { name, value, origin, source, secret };

  let variables: Map<string, string> | undefined;
  let draws = 0;
  /** Each variable that has placeholders of its own is expanded once. */
  let nested: Map<string, Expansion> | undefined;
  const lookUp = (wanted: string, depth: number): Expansion | undefined => {
    const found = scope.property(wanted, (spelling) => spelling === wanted || !VARIABLE_NAME.test(wanted));
    if (found) {
      secret ||= found.secret;
      return found;
    }
    if (wanted.startsWith("random.")) return scope.random(wanted, `${key} ${draws++}`);
    const variable = scope.variable(wanted, property);
    if (variable === undefined) {
      // The default of `${DB_PASSWORD:hunter2}` is a password too.
      secret ||= isSecretName(wanted) && !value.includes(`${wanted}:}`);
      return undefined;
    }
    secret ||= isSecretName(wanted);
    variables = (variables ?? new Map<string, string>()).set(wanted, variable);
    if (isEncrypted(variable)) return { value: "", error: ENCRYPTED_VARIABLE };
    if (!hasPlaceholders(variable)) return { value: variable };
    nested ??= new Map<string, Expansion>();
    if (!nested.has(wanted)) {
      nested.set(wanted, { value: "", error: VARIABLE_CYCLE });
      if (depth < MAX_PLACEHOLDER_DEPTH)
        nested.set(
          wanted,
          expand(
            variable,
            (inner) => lookUp(inner, depth + 1),
            (typed) => isPartOfSecret(typed, { name: wanted, value: variable }),
          ),
        );
    }
    return nested.get(wanted);
  };
  const expansion = expand(
    value,
    (wanted) => lookUp(wanted, 1),
    (typed) => isPartOfSecret(typed, property),
  );
  const { error, needsValue } = expansion;
  return { name, value: expansion.value, origin, source, secret, error, needsValue, template: value, variables };
}
