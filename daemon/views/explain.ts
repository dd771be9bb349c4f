import type { confwire, Decoded } from "../../proto/method.js";
import { keyOf } from "../../sdk/properties/names.js";
import { nearestNames } from "../../sdk/properties/nearest-names.js";
import { hasPlaceholders } from "../../sdk/properties/placeholders.js";
import type { Property, ResolvedProperty } from "../../sdk/properties/property.js";
import { isPartOfSecret, resolveProperty } from "../../sdk/properties/resolve-property.js";
import { displayValue, isSecretName, MASK, redact, secretsIn } from "../../sdk/properties/secrets.js";
import { layerHiding, winnerOf } from "../../sdk/properties/winners.js";
import { shownProperty } from "./shown-property.js";
import type { View } from "./view.js";

export type Explanation = Decoded<confwire.v1.IExplainResponse>;

/** More would explain nothing, and placeholders that repeat each other have exponentially many. */
const MAX_STEPS = 200;

/** Why a property has its value, or why it has none. */
export function explain(view: View, name: string, reveal: boolean): Explanation {
  const key = keyOf(name);
  const property = view.properties.get(key);
  const template = property?.template ?? "";
  const steps: Explanation["steps"] = [];
  if (property) addSteps(view, [property], reveal, steps);
  return {
    profiles: [...view.profiles.active],
    property: property ? shownProperty(property, reveal) : null,
    template: reveal || !template ? template : maskedTemplate(name, template),
    steps,
    shadowed: shadowedValues(view, key, reveal),
    suggestions: property
      ? []
      : nearestNames(
          name,
          Array.from(view.properties.values(), (other) => other.name),
          5,
        ),
    disallowedVariable: property ? "" : (view.local.disallowedVariable(name)?.name ?? ""),
  };
}

/** The values that lost, highest first. */
function shadowedValues(view: View, key: string, reveal: boolean): Explanation["shadowed"] {
  const winner = winnerOf(view.layers, key);
  // A lower layer's value for a secret is most likely a secret too.
  const isSecret = ({ name, secret }: Property): boolean =>
    Boolean(secret) || isSecretName(name) || Boolean(view.properties.get(key)?.secret);
  return view.layers
    .flatMap((layer, rank) => {
      const property = layer.properties.get(key);
      if (!property || property === winner) return [];
      const value = reveal ? property.value : maskedTemplate(property.name, property.value);
      const hiddenBy = winner ? "" : (layerHiding(view.layers, rank, key, property)?.name ?? "");
      return [{ property: shownProperty({ ...property, value, secret: isSecret(property) }, reveal), hiddenBy }];
    })
    .reverse();
}

/** Placeholders' names are shown; a secret's default, or the text around them in a secret property, is not. */
function maskedTemplate(name: string, template: string): string {
  if (/^\$\{[\w.[\]-]+\}$/.test(template)) return template;
  return displayValue({ value: template, secret: hasSecretDefault(template) || isSecretName(name) });
}

/** As in `${db.password:hunter2}`. */
export function hasSecretDefault(template: string): boolean {
  return Array.from(template.matchAll(/\$\{([\w.[\]-]+):(?!\})/g)).some(([, wanted = ""]) => isSecretName(wanted));
}

function addSteps(view: View, chain: readonly ResolvedProperty[], reveal: boolean, steps: Explanation["steps"]): void {
  const owner = chain.at(-1);
  if (owner?.template === undefined) return;
  const secrets: string[] = [];
  /** Where placeholders stand: the property, and the variables that it reads. */
  const texts = [{ name: owner.name, value: owner.template }];
  let isInSecretVariable = false;
  const add = (placeholder: string, found: Omit<ResolvedProperty, "source"> | undefined): void => {
    if (steps.length >= MAX_STEPS) return;
    // What a secret is built from is part of it, and a nested placeholder's name may be built from a secret.
    const secret = Boolean(found?.secret) || isInSecretVariable || chain.some(({ name }) => isSecretName(name));
    const isHidden = !found && texts.some((text) => isPartOfSecret(placeholder, text));
    steps.push({
      depth: chain.length - 1,
      placeholder: reveal ? placeholder : isHidden ? MASK : redact(placeholder, secrets),
      found: found ? shownProperty({ ...found, secret }, reveal) : null,
    });
    if (found) secrets.push(...secretsIn(found));
  };
  resolveProperty(
    "",
    { ...owner, value: owner.template, error: undefined },
    {
      property(name, accepts) {
        const found = view.properties.get(keyOf(name));
        if (!found || !accepts(found.name)) return undefined;
        add(name, found);
        if (steps.length < MAX_STEPS && !chain.includes(found)) addSteps(view, [...chain, found], reveal, steps);
        return found;
      },
      variable(name) {
        const variable = view.variableFor(name, owner);
        if (variable) texts.push({ name, value: variable.value });
        add(name, variable && { ...variable, secret: isSecretName(name) });
        // Where the variable's own placeholders end is not known here, so all later steps are masked.
        isInSecretVariable ||= isSecretName(name) && hasPlaceholders(variable?.value ?? "");
        return variable?.value;
      },
      random(name) {
        const value = `\${${name}}`;
        add(name, { name, value, origin: "drawn by each instance", secret: false });
        return { value };
      },
    },
  );
}
