import { ConfwireError, messageOf } from "../confwire-error.js";
import type { PropertyReader } from "../properties/property-reader.js";

// Registered, so that a starter with its own copy of confwire makes conditions that this copy can evaluate.
const CONDITION: unique symbol = Symbol.for("confwire.condition");

/** Decides whether a bean or a configuration takes part. Opaque: make one with `onProperty` and its kin. */
export interface Condition {
  readonly [CONDITION]: unknown;
}

/** The beans that were considered before the one being decided, and that matched. */
export interface ConsideredBeans {
  /** In the order in which they were considered. */
  providing(tokenId: string): readonly { readonly name: string; readonly primary: boolean }[];
  has(beanName: string): boolean;
}

/** All that a condition can see. Each member is touched only by conditions that need it, so getters can track them. */
export interface Surroundings {
  readonly reader: PropertyReader;
  readonly beans: ConsideredBeans;
  readonly web: boolean;
  /** The app's root directory, absolute. */
  readonly root: string;
}

export interface Verdict {
  /** As it was written: `onProperty(cache.type=redis)`. */
  readonly condition: string;
  readonly matched: boolean;
  /** The reason: `cache.type is "memory"`. It never shows a secret's value. */
  readonly message: string;
}

/** It gives `condition` only to mask a secret that the condition itself spells out. */
export type Decision = Omit<Verdict, "condition"> & { readonly condition?: string };

interface Rule {
  readonly label: string;
  readonly decide: (surroundings: Surroundings) => Decision;
  readonly seesBeans: boolean;
}

export function defineCondition(label: string, decide: Rule["decide"], { seesBeans = false } = {}): Condition {
  return Object.freeze({ [CONDITION]: { label, decide, seesBeans } satisfies Rule });
}

/** For a condition that was called with the wrong arguments. */
export function malformed(description: string, example: string): ConfwireError {
  return new ConfwireError("INVALID_CONDITION", description, { action: `Write it as in ${example}.` });
}

export function isCondition(value: unknown): value is Condition {
  return typeof value === "object" && value !== null && CONDITION in value;
}

const ruleOf = (condition: Condition): Rule => condition[CONDITION] as Rule;

/** Whether it is, or nests, one of the bean conditions, which Spring evaluates after all the others. */
export function seesBeans(condition: Condition): boolean {
  return ruleOf(condition).seesBeans;
}

/**
 * Throws only a ConfwireError: INVALID_PROPERTY when a property that it reads has no usable value, and otherwise
 * INVALID_CONDITION. The error does not name the bean.
 */
export function evaluateCondition(condition: Condition, surroundings: Surroundings): Verdict {
  const { label, decide } = ruleOf(condition);
  try {
    return { condition: label, ...decide(surroundings) };
  } catch (error) {
    if (error instanceof ConfwireError) throw error;
    throw new ConfwireError("INVALID_CONDITION", `${label} failed: ${messageOf(error)}`, {
      action: "Make the condition give a verdict for these properties.",
      cause: error,
    });
  }
}

/** Plain JavaScript would drop a second argument. A number is let pass: it is the index that `map` adds. */
export function refuseSecond(call: string, { 1: second }: IArguments): void {
  if (second === undefined || typeof second === "number") return;
  throw malformed(`${call} takes one argument.`, `anyOf(${call}(a), ${call}(b)), or with allOf`);
}
