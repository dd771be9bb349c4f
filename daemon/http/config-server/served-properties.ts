import { keyOf } from "../../../sdk/properties/names.js";
import type { ResolvedProperty } from "../../../sdk/properties/property.js";
import { resolveProperty } from "../../../sdk/properties/resolve-property.js";
import { inOrder } from "../../views/shown-property.js";
import type { View } from "../../views/view.js";

export type ServedProperty = Pick<ResolvedProperty, "name" | "value" | "origin">;

export interface Serving {
  /** False leaves to the client each placeholder that it can resolve as an instance would. */
  readonly resolve: boolean;
  /** Spring's own client reads a `${` as plain text only after a backslash. */
  readonly forSpring: boolean;
}

/** They chose which documents to merge. In the merged source, Spring would apply them to all of it. */
const ACTIVATION = /^(spring|confwire)\.config\.activate\./;

/** The winners alone, so that no client's own way of merging lists or spellings can give another result. */
export function servedProperties(view: View, serving: Serving): ServedProperty[] {
  const winners = [...view.properties].flatMap(([key, property]) =>
    serving.forSpring && ACTIVATION.test(key) ? [] : property,
  );
  return inOrder(winners).map((property) => {
    const { name, value, origin, template, error } = property;
    if (template !== undefined) return { name, value: rewrite(view, property, template, serving), origin };
    // As Spring's server reports a value that it cannot decrypt.
    if (error !== undefined) return { name: `invalid.${name}`, value: "<n/a>", origin };
    return { name, value: plainText(value, serving), origin };
  });
}

function plainText(text: string, serving: Serving): string {
  return serving.forSpring ? text.replaceAll("${", "\\${") : text;
}

function rewrite(view: View, owner: ResolvedProperty, template: string, serving: Serving): string {
  if (serving.resolve && owner.error === undefined) return owner.value;
  // Such a value may be too large or too deep to expand at all.
  if (owner.error !== undefined && !owner.needsValue) return template;
  const { name, origin, source } = owner;
  const parts = splitAtPlaceholders(template).map((part) => {
    if (part.startsWith("\\${")) return serving.forSpring ? part : part.slice(1);
    let mustFill = serving.resolve;
    const { value, error } = resolveProperty(
      "",
      { name, origin, source, value: part },
      {
        property(wanted, accepts) {
          const found = view.properties.get(keyOf(wanted));
          if (!found || !accepts(found.name)) return undefined;
          // A client looks a placeholder up by its exact spelling.
          mustFill ||= found.name !== wanted;
          return { ...found, value: plainText(found.value, serving) };
        },
        variable(wanted) {
          const variable = view.variableFor(wanted, owner);
          // The client does not have the daemon's variables, and the store is not to read the client's.
          mustFill ||= variable !== undefined || source === "store";
          return variable?.value;
        },
        random: (wanted) => ({ value: `\${${wanted}}` }),
      },
    );
    return mustFill && error === undefined ? value : part;
  });
  return parts.join("");
}

/** Each outermost placeholder, escaped or not, and the text between them. */
function splitAtPlaceholders(template: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of template.matchAll(/\\?\$\{|[{}]/g)) {
    if (depth === 0 && mark.length === 1) continue;
    if (depth === 0) {
      parts.push(template.slice(start, index));
      start = index;
    }
    depth += mark === "}" ? -1 : 1;
    if (depth > 0) continue;
    parts.push(template.slice(start, index + 1));
    start = index + 1;
  }
  return [...parts, template.slice(start)];
}
