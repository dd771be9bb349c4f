import { countLeading } from "../count-leading.js";
import { childName, listOf, parseName } from "./names.js";
import type { Property } from "./property.js";

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly origin: string;
}

type VariableFilter = (variable: Variable) => boolean;

const ANY: VariableFilter = () => true;
const OWN_SETTING = /^CONFWIRE_(?!PROFILES_|CONFIG_(IMPORT|ON_?NOT_?FOUND)|AUTOCONFIGURE_|MAIN_CLOUD_?PLATFORM)/i;
const LINK_ADDRESS = /^(tcp|udp|sctp):\/\//;
const LINK_NAME = /^(.+?)_(PORT(_\d+_(TCP|UDP|SCTP)(_[A-Z]+)?)?|SERVICE_(HOST|PORT(_\w+)?))$/;

/** Environment variables, found by the names of the properties that they stand for. */
export class Variables {
  readonly #exact = new Map<string, Variable>();
  /** By the name without separators or case; the most compact spelling first. */
  readonly #relaxed = new Map<string, Variable[]>();
  /** The keys of `#relaxed` in order, so that those with one beginning are found without reading the rest. */
  #sorted: string[] | undefined;
  readonly #used = new Set<Variable>();

  /**
   * Of two with one name, the later wins. confwire's own settings are left out, and Kubernetes' service links are found
   * only by their exact names.
   */
  constructor(variables: Iterable<Variable>) {
    for (const variable of variables) if (!OWN_SETTING.test(variable.name)) this.#exact.set(variable.name, variable);
    const links = new Set(this.all().flatMap(({ name, value }) => (isLinkAddress(name, value) ? name : [])));
    for (const name of links) this.#exact.delete(name);
    for (const variable of this.#exact.values()) {
      const service = links.size > 0 ? LINK_NAME.exec(variable.name)?.[1] : undefined;
      if ((service !== undefined && links.has(`${service}_PORT`)) || !/^[a-z]/i.test(variable.name)) continue;
      const key = squash(variable.name);
      const others = this.#relaxed.get(key);
      if (!others) this.#relaxed.set(key, [variable]);
      else
        others.splice(
          countLeading(others, (other) => isMoreCompact(other, variable)),
          0,
          variable,
        );
    }
  }

  all(): Variable[] {
    return [...this.#exact.values()];
  }

  exact(name: string): Variable | undefined {
    return this.#exact.get(name);
  }

  /** Those that a property or a placeholder has been read from so far. */
  used(): Variable[] {
    return [...this.#used];
  }

  #use(variable: Variable | undefined): Variable | undefined {
    if (variable) this.#used.add(variable);
    return variable;
  }

  /** `SHOP_MAXSIZE`, or else `SHOP_MAX_SIZE`, for any spelling of `shop.max-size`. */
  find(name: string, accepts: VariableFilter = ANY): Variable | undefined {
    return this.#use(
      this.#relaxed.get(squash(name))?.find((one) => wordsAfter(name, one)?.length === 0 && accepts(one)),
    );
  }

  /** What `${name}` reads: the variable of exactly that name, or else the one that stands for it. */
  forPlaceholder(name: string, accepts: VariableFilter = ANY): Variable | undefined {
    const exact = this.#exact.get(name);
    return exact && accepts(exact) ? this.#use(exact) : this.find(name, accepts);
  }

  /** The variables below a name, their remaining words spelt as lower-case elements: `SHOP_HOSTS_0` as `shop.hosts[0]`. */
  under(name: string, accepts: VariableFilter = ANY): Property[] {
    const start = squash(name);
    const keys = (this.#sorted ??= [...this.#relaxed.keys()].sort());
    const found: Property[] = [];
    for (let at = countLeading(keys, (key) => key < start); keys[at]?.startsWith(start); at++) {
      for (const variable of this.#relaxed.get(keys[at] ?? "")?.toReversed() ?? []) {
        const words = accepts(variable) ? wordsAfter(name, variable) : undefined;
        if (!words?.length) continue;
        const spelt = words.reduce((parent, text) => childName(parent, { text, exact: /^\d+$/.test(text) }), name);
        this.#use(variable);
        found.push(toProperty(spelt, variable));
      }
    }
    return found;
  }

  /**
   * The properties by which variables override these, and the lists that these are part of. Given with its value, an
   * empty or comma-separated property counts as a list.
   */
  overridesFor(defined: Iterable<string | { readonly name: string; readonly value: string }>): Property[] {
    if (this.#relaxed.size === 0) return [];
    const overrides: Property[] = [];
    const lists = new Set<string>();
    const override = (name: string): void => {
      const variable = this.find(name);
      if (variable) overrides.push(toProperty(name, variable));
    };
    for (const item of defined) {
      const name = typeof item === "string" ? item : item.name;
      override(name);
      const mayBeList = typeof item !== "string" && (item.value === "" || item.value.includes(","));
      const list = listOf(name) ?? (mayBeList && this.find(`${name}[0]`) ? name : undefined);
      if (list !== undefined) lists.add(list);
    }
    const used = new Set(overrides.map(({ origin }) => origin));
    for (const list of lists) override(list);
    const elements = [...lists].flatMap((list) => this.under(list).filter(({ name }) => name[list.length] === "["));
    return [...elements.filter(({ origin }) => !used.has(origin)), ...overrides];
  }
}

/** A process's variables. */
export function variablesIn(env: Readonly<Record<string, string | undefined>>): Variables {
  return new Variables(
    Object.entries(env).flatMap(([name, value]) =>
      value === undefined ? [] : { name, value, origin: `variable ${name}` },
    ),
  );
}

export function toProperty(name: string, { value, origin }: Variable): Property {
  return { name, value, origin, source: "environment" };
}

function isLinkAddress(name: string, value: string): boolean {
  return LINK_ADDRESS.test(value) && LINK_NAME.test(name);
}

function isMoreCompact({ name }: Variable, other: Variable): boolean {
  return name.length === other.name.length ? name < other.name : name.length < other.name.length;
}

function squash(name: string): string {
  return name.replace(/[-_.[\]]/g, "").toLowerCase();
}

/** The variable's words after those that spell the name, or undefined if it does not start with the name. */
function wordsAfter(name: string, variable: Variable): string[] | undefined {
  const words = variable.name
    .toLowerCase()
    .split(/[-_.[\]]/)
    .filter(Boolean);
  for (const { text } of parseName(name)) {
    const wanted = squash(text);
    let spelt = "";
    while (spelt.length < wanted.length && words.length > 0) spelt += words.shift();
    if (spelt !== wanted || wanted === "") return undefined;
  }
  return words;
}
