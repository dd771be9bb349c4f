import { childName, listOf, parseName } from "./names.js";
import type { Property } from "./property.js";

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly origin: string;
}

const OWN_SETTING = /^CONFWIRE_(?!PROFILES_|CONFIG_(IMPORT|ON_?NOT_?FOUND)|AUTOCONFIGURE_|MAIN_CLOUD_?PLATFORM)/i;
const LINK_ADDRESS = /^(tcp|udp|sctp):\/\//;
const LINK_NAME = /^(.+?)_(PORT(_\d+_(TCP|UDP|SCTP)(_[A-Z]+)?)?|SERVICE_(HOST|PORT(_\w+)?))$/;

/** Environment variables, found by the names of the properties that they stand for. */
export class Variables {
  readonly #exact = new Map<string, Variable>();
  /** By the name without separators or case; the most compact spelling first. */
  readonly #relaxed = new Map<string, Variable[]>();

  /** confwire's own settings are left out, and Kubernetes' service links are found only by their exact names. */
  constructor(
    values: Readonly<Record<string, string | undefined>>,
    originOf: (name: string) => string = (name) => `variable ${name}`,
  ) {
    for (const [name, value] of Object.entries(values).sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))) {
      if (value === undefined || OWN_SETTING.test(name)) continue;
      const service = LINK_NAME.exec(name)?.[1];
      if (service !== undefined && LINK_ADDRESS.test(value)) continue;
      const variable = { name, value, origin: originOf(name) };
      this.#exact.set(name, variable);
      const isLink = service !== undefined && LINK_ADDRESS.test(values[`${service}_PORT`] ?? "");
      if (isLink || !/^[a-z]/i.test(name)) continue;
      this.#relaxed.set(squash(name), [...(this.#relaxed.get(squash(name)) ?? []), variable]);
    }
  }

  all(): Variable[] {
    return [...this.#exact.values()];
  }

  /** `SHOP_MAXSIZE`, or else `SHOP_MAX_SIZE`, for any spelling of `shop.max-size`. */
  find(name: string): Variable | undefined {
    return this.#relaxed.get(squash(name))?.find((variable) => wordsAfter(name, variable)?.length === 0);
  }

  /** What `${name}` reads: the variable of exactly that name, or else the one that stands for it. */
  forPlaceholder(name: string): Variable | undefined {
    return this.#exact.get(name) ?? this.find(name);
  }

  /** The variables below a name, their remaining words spelt as lower-case elements and `[n]`. */
  under(name: string): Property[] {
    const start = squash(name);
    return [...this.#relaxed].flatMap(([squashed, variables]) =>
      (squashed.startsWith(start) ? variables : []).toReversed().flatMap((variable) => {
        const words = wordsAfter(name, variable) ?? [];
        const elements = words.map((text) => ({ text, exact: /^\d+$/.test(text) }));
        return words.length > 0 ? [toProperty(elements.reduce(childName, name), variable)] : [];
      }),
    );
  }

  /** Every variable as a new property: `SHOP_HOSTS_0` gives `shop.hosts[0]`. */
  asProperties(): Property[] {
    return this.under("");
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

export function toProperty(name: string, { value, origin }: Variable): Property {
  return { name, value, origin, source: "environment" };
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
