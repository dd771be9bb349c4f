import { isSettings, type Settings } from "../binding/settings.js";
import { ConfwireError } from "../confwire-error.js";
import type { App } from "./app-interface.js";
import { type AnyToken, isToken, type Token } from "./token.js";

/** A need that gives a `T`. Opaque: make one with `optional`, `all`, `named` or `live`. */
export interface Need<out T> {
  /** Only for the compiler: it does not exist at run time. */
  readonly "~need": T;
}

/** Anything that a bean can need, and that `app.get` can give. */
export type AnyNeed = AnyToken | Settings | Need<unknown>;

/** What a need gives. */
export type ValueOf<N> =
  N extends Token<infer T> ? T : N extends Need<infer T> ? T : N extends Settings<infer T> ? T : never;

/** Follows rewires without rebuilding its holder. */
export interface Live<T> {
  /** Unpinned: right for settings, and for a bean that is used at once, with no `await`. */
  readonly current: T;
  /** Pins the current generation until `work` settles. */
  use<R>(work: (value: T) => R): Promise<Awaited<R>>;
}

export type BeanLookup =
  | { readonly kind: "one" | "optional" | "all"; readonly token: string }
  | { readonly kind: "named"; readonly token: string; readonly name: string };

export type Lookup = BeanLookup | { readonly kind: "settings"; readonly settings: Settings };

/** What any need asks for, as plain data. */
export type NeedSpec = Lookup | { readonly kind: "live"; readonly target: Lookup } | { readonly kind: "app" };

// Registered, so that a starter with its own copy of confwire is understood.
const NEED = Symbol.for("confwire.need");

const defineNeed = <T>(spec: NeedSpec): Need<T> => Object.freeze({ [NEED]: spec }) as unknown as Need<T>;

export function isNeed(value: unknown): value is AnyNeed {
  return isToken(value) || isSettings(value) || (typeof value === "object" && value !== null && NEED in value);
}

/** `where` names the place for the message, should the value be no need. */
export function needSpec(need: unknown, where: string): NeedSpec {
  if (isToken(need)) return { kind: "one", token: need.id };
  if (isSettings(need)) return { kind: "settings", settings: need };
  if (typeof need === "object" && need !== null && NEED in need) return need[NEED] as NeedSpec;
  const hint = need === undefined ? "Is an import circular?" : "For a bean, give the token that it provides.";
  throw new ConfwireError("INVALID_DEFINITION", `${where} is not a need.`, {
    action: `Give a token, settings, or the result of optional, all, named or live. ${hint}`,
  });
}

function idOf(token: unknown, caller: string): string {
  if (isToken(token)) return token.id;
  throw new ConfwireError("INVALID_DEFINITION", `${caller} was not given a token.`, {
    action: "Give it the result of token(id). Is an import circular?",
  });
}

/** The only or the primary bean, or `undefined` when there is none. */
export function optional<T>(token: Token<T>): Need<T | undefined> {
  return defineNeed({ kind: "optional", token: idOf(token, "optional") });
}

/** Every bean that provides the token, by `order` and then as they were considered. */
export function all<T>(token: Token<T>): Need<readonly T[]> {
  return defineNeed({ kind: "all", token: idOf(token, "all") });
}

/** The bean of that name, which must provide the token. */
export function named<T>(token: Token<T>, beanName: string): Need<T> {
  const id = idOf(token, "named");
  if (typeof beanName === "string" && beanName !== "") return defineNeed({ kind: "named", token: id, name: beanName });
  throw new ConfwireError("INVALID_DEFINITION", `named(${id}) was not given a bean's name.`, {
    action: 'Write named(Token, "beanName").',
  });
}

/** A handle that follows rewires without rebuilding its holder. It also breaks cycles. */
export function live<N extends AnyNeed>(need: N): Need<Live<ValueOf<N>>> {
  const target = needSpec(need, "The argument of live");
  if (target.kind !== "live" && target.kind !== "app") return defineNeed({ kind: "live", target });
  throw new ConfwireError("INVALID_DEFINITION", "live was given a need that never changes.", {
    action: "Use that need as it is.",
  });
}

/** The app itself, for starters that pin, listen or report. */
export const currentApp: Need<App> = defineNeed({ kind: "app" });
