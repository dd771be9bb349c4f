import type { App, PropertyReport } from "../../index.js";

const MASK = "******";
/** Highest first. */
const SOURCES: readonly PropertyReport["source"][] = ["override", "store", "environment", "file", "defaults"];

type Tree = Record<string, unknown>;

/** Turns `a.b` and `a[x.y]` into nested objects. Where a name has a value and also names below it, those are kept. */
function nest(entries: readonly (readonly [name: string, value: unknown])[]): Tree {
  const branches = new Set<unknown>();
  const branch = (): Tree => {
    const made = Object.create(null) as Tree;
    branches.add(made);
    return made;
  };
  const root = branch();
  for (const [name, value] of entries) {
    const keys = Array.from(name.matchAll(/\[([^\]]*)\]|[^.[]+/g), ([plain, exact]) => exact ?? plain);
    const last = keys.pop() ?? "value";
    let parent = root;
    for (const key of keys) parent = (branches.has(parent[key]) ? parent[key] : (parent[key] = branch())) as Tree;
    if (!branches.has(parent[last])) parent[last] = value;
  }
  return root;
}

const inContext = (app: App, report: object): object => ({ contexts: { [app.name]: report } });

export function info(app: App): object {
  const properties = app.properties().filter(({ name, error }) => /^info[.[]/i.test(name) && error === undefined);
  return nest(properties.map(({ name, value }) => [name.slice("info".length), value]));
}

export function env(app: App, showValues: boolean): object {
  const all = app.properties();
  const propertySources = SOURCES.flatMap((name) => {
    const entries = all
      .filter(({ source }) => source === name)
      .map(({ name, value, origin, error }) => [name, showValues ? { value, origin, error } : { value: MASK, origin }]);
    return entries.length > 0 ? { name, properties: Object.fromEntries(entries) as object } : [];
  });
  return { activeProfiles: app.profiles().active, propertySources };
}

export function beans(app: App): object {
  const entries = app.beans().map(({ name, provides, needs }) => {
    return [name, { aliases: [], scope: "singleton", type: provides.join(", "), resource: null, dependencies: needs }];
  });
  return inContext(app, { beans: Object.fromEntries(entries) as object });
}

export function conditions(app: App): object {
  const { unconditional, ...rest } = app.conditions();
  return inContext(app, { ...rest, unconditionalClasses: unconditional });
}

/** A bean that has several settings has an entry `bean:prefix` for each but the first. */
export function configprops(app: App, showValues: boolean): object {
  const entries = new Map<string, object>();
  for (const { bean, prefix, fields } of app.settings()) {
    const shown = fields.map(({ name, value, origin }) => ({
      path: name.slice(prefix.length),
      input: { value: showValues ? value : MASK, origin },
    }));
    entries.set(entries.has(bean) ? `${bean}:${prefix}` : bean, {
      prefix,
      properties: nest(shown.map(({ path, input }) => [path, input.value])),
      inputs: nest(shown.map(({ path, input }) => [path, input])),
    });
  }
  return inContext(app, { beans: Object.fromEntries(entries) });
}
