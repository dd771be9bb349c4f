import {
  bindSettings,
  describeSettings,
  invalidProperties,
  isSettings,
  type Settings,
  settingsName,
} from "../binding/settings.js";
import { shownValue } from "../binding/shown-value.js";
import { ConfwireError, messageOf } from "../confwire-error.js";
import type { AnyToken } from "../container/token.js";
import { redact, secretsIn } from "../properties/secrets.js";
import { type Condition, defineCondition, malformed, type Surroundings } from "./condition.js";
import { beanLabel, searchBeans } from "./on-bean.js";
import { usableProperty } from "./on-property.js";

/** What a custom condition can ask. It is evaluated again whenever one of the answers may have changed. */
export interface ConditionContext {
  /** A property's text, or undefined when it is not set. */
  readonly property: (name: string) => string | undefined;
  /** The value of `properties(…)` or `property(…)`. */
  readonly get: <T>(settings: Settings<T>) => T;
  /** The profiles in effect. */
  readonly profiles: readonly string[];
  /** Whether a bean considered before this one provides the token, or has the name. */
  readonly hasBean: (wanted: AnyToken | string) => boolean;
}

/** With a bare boolean, the reason is what the condition read. */
export type ConditionResult = boolean | { readonly matched: boolean; readonly message?: string | undefined };

const EXAMPLE = 'condition("inEurope", ({ property }) => property("region") === "eu")';

/** `decide` must be synchronous, and must depend on nothing that changes but its context. */
export function condition(name: string, decide: (context: ConditionContext) => ConditionResult): Condition {
  if (typeof name !== "string" || name === "" || typeof decide !== "function") {
    throw malformed("condition needs a name and a function.", EXAMPLE);
  }
  const label = `condition(${name})`;
  return defineCondition(
    label,
    (surroundings) => {
      const seen = new Set<string>();
      const secrets: string[] = [];
      let result: unknown;
      try {
        result = decide(contextOf(surroundings, seen, secrets));
      } catch (error) {
        if (error instanceof ConfwireError) throw error;
        throw new ConfwireError("INVALID_CONDITION", `${label} failed: ${redact(messageOf(error), secrets)}`, {
          action: "Make the condition give a verdict for these properties.",
          cause: secrets.length > 0 ? undefined : error,
        });
      }
      if (result instanceof Promise) result.catch(() => {});
      const { matched, message } = ((typeof result === "object" && result) as Record<string, unknown>) || {
        matched: result,
      };
      if (typeof matched !== "boolean") {
        const fault = result === undefined ? "but returned undefined" : "and cannot be async";
        throw malformed(`${label} must return a boolean or { matched, message }, ${fault}.`, EXAMPLE);
      }
      const reason = typeof message === "string" ? redact(message, secrets) : [...seen].join("; ");
      return { matched, message: reason || `it returned ${matched}` };
    },
    { seesBeans: true },
  );
}

function contextOf(surroundings: Surroundings, seen: Set<string>, secrets: string[]): ConditionContext {
  return {
    property(name) {
      const property = usableProperty(surroundings.reader, name);
      seen.add(`${name} is ${property ? shownValue(property) : "not set"}`);
      if (property) secrets.push(...secretsIn(property));
      return property?.value;
    },
    get<T>(settings: Settings<T>): T {
      if (!isSettings(settings)) throw malformed("get takes settings.", 'get(property("pool.size", z.int()))');
      const binding = bindSettings(settings, surroundings.reader);
      if (binding.problems) throw invalidProperties(binding.problems);
      seen.add(`it read ${settingsName(settings)}`);
      for (const { value, secret } of describeSettings(settings, surroundings.reader)) {
        if (typeof value === "string" || typeof value === "number")
          secrets.push(...secretsIn({ value: `${value}`, secret }));
      }
      return binding.value;
    },
    get profiles() {
      const { effective } = surroundings.reader.profiles;
      seen.add(`the profiles are ${effective.join(", ")}`);
      return [...effective];
    },
    hasBean(wanted) {
      beanLabel("hasBean", wanted);
      const { matched, message } = searchBeans(surroundings.beans, wanted);
      seen.add(message);
      return matched;
    },
  };
}
