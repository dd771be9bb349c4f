import type { Condition } from "../conditions/condition.js";
import { type BeanSpec, checkOptions, conditionsOf, type Definition, define, invalidDefinition } from "./definition.js";
import { type AnyNeed, isNeed, needSpec, type ValueOf } from "./needs.js";
import { type AnyToken, isToken, type Token } from "./token.js";

export interface Bean extends Definition {
  readonly "~definition": "bean";
}

export interface Health {
  readonly status: "up" | "down";
  readonly details?: Readonly<Record<string, unknown>> | undefined;
}

/** Every hook may be async, and may be registered any number of times. */
export interface BeanContext {
  /** Aborted when the bean will never serve: its rewire failed, timed out or was superseded, or the app stopped. */
  readonly signal: AbortSignal;
  /** Runs once nothing uses the bean, last in, first out; also when `create` throws later. */
  readonly onDispose: (cleanup: () => unknown) => void;
  /** Runs after every bean of the rewire is created, and after those that this one needs have started. */
  readonly onStart: (start: () => unknown) => void;
  /** Take no new work. Work that holds a pin may still use the bean. */
  readonly onStop: (stop: () => unknown) => void;
  readonly onHealthCheck: (check: () => Health | PromiseLike<Health>) => void;
}

type Provided = AnyToken | readonly AnyToken[];
type Accepting<K> = K extends Token<infer T> ? (product: T) => void : never;

/** A value of every provided token's type at once. */
type Product<P> =
  Accepting<P extends readonly (infer K)[] ? K : P> extends (product: infer Every) => void ? Every : never;

type Literals = "" | 0 | boolean | [] | Literals[] | { [field: string]: Literals };
type Eventually<T> = T | (T & ThisType<T>) | PromiseLike<T>;

/**
 * The second part is always `never`. The compiler types a `create` that has no parameters before it knows the tokens,
 * and that part keeps it from widening `{ status: "up" }` to `{ status: string }` meanwhile.
 */
type Created<P> = Eventually<Product<P>> | ([P] extends [never] ? Literals | PromiseLike<Literals> : never);

export interface BeanOptions<P extends Provided, N extends Record<string, AnyNeed>> {
  readonly provides?: P | undefined;
  /** All must match. */
  readonly when?: readonly Condition[] | undefined;
  readonly needs?: N | undefined;
  /** Chosen when several beans provide a token. */
  readonly primary?: boolean | undefined;
  /** Its place in `all(token)`, lowest first. Beans without one come last. */
  readonly order?: number | undefined;
  /** It holds a port or a lock, so it is stopped before its replacement starts. */
  readonly exclusive?: boolean | undefined;
  readonly create: (
    needs: NoInfer<{ readonly [Field in keyof N]: ValueOf<N[Field]> }>,
    context: BeanContext,
  ) => Created<P>;
}

const OPTIONS = ["provides", "when", "needs", "primary", "order", "exclusive", "create"];

/** An object that the app creates while its conditions match, and creates anew when what it needs changes. */
export function bean<P extends Provided = readonly [], N extends Record<string, AnyNeed> = Record<never, never>>(
  name: string,
  options: BeanOptions<P, N>,
): Bean {
  const where = checkOptions("bean", name, options, OPTIONS);
  const { provides = [], when, needs = {}, primary = false, order = Infinity, exclusive = false, create } = options;
  const tokens: unknown[] = [provides].flat();
  if (!tokens.every(isToken)) {
    throw invalidDefinition(`${where}: provides holds something that is not a token.`, "Make each with token(id).");
  }
  if (typeof create !== "function") {
    throw invalidDefinition(`${where} has no create function.`, "Add create(needs), which returns the bean.");
  }
  if (typeof needs !== "object" || needs === null || Array.isArray(needs) || isNeed(needs)) {
    throw invalidDefinition(`${where}: needs is not an object of needs.`, "Write needs: { cache: Cache }.");
  }
  return define({
    kind: "bean",
    name,
    when: conditionsOf(when, where),
    provides: [...new Set(tokens.map(({ id }) => id))],
    needs: Object.entries(needs).map(([field, need]) => [field, needSpec(need, `${where}: needs.${field}`)]),
    primary,
    order,
    exclusive,
    create: create as BeanSpec["create"],
  });
}
