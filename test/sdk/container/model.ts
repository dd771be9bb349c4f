import fc from "fast-check";

/** A generated app, and a plain rendering of the rules that says how it must be wired. It shares no code with the SDK. */

const TOKENS = 4;
const KEYS = 3;

const key = fc.nat(KEYS - 1);
const tokenNumber = fc.nat(TOKENS - 1);

const conditionModel = fc.oneof(
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("flag" as const), of: key }) },
  fc.record({ kind: fc.constantFrom("bean" as const, "missing" as const), of: tokenNumber }),
);

const beanModel = fc.record({
  provides: tokenNumber,
  when: fc.array(conditionModel, { maxLength: 1 }),
  setting: fc.option(key, { freq: 4 }),
  /** Only tokens below the bean's own count, so there is no cycle. */
  needs: fc.array(fc.record({ kind: fc.constantFrom("all", "all", "all", "optional", "one"), of: tokenNumber }), {
    maxLength: 2,
  }),
  primary: fc.boolean(),
  exclusive: fc.integer({ min: 0, max: 3 }).map((roll) => roll === 0),
});

const groupModel = fc.record({
  auto: fc.boolean(),
  when: fc.array(conditionModel, { maxLength: 1 }),
  beans: fc.array(beanModel, { minLength: 1, maxLength: 4 }),
});

const propertiesModel = fc.record({
  flags: fc.array(fc.constantFrom(true, true, false), { minLength: KEYS, maxLength: KEYS }),
  /** "1" and "+1" bind to one value, and "x" to none. */
  values: fc.array(fc.constantFrom(..."0 0 0 0 1 1 1 +1 +1 2 2 2 2 3 3 x".split(" ")), {
    minLength: KEYS,
    maxLength: KEYS,
  }),
  excluded: fc.option(fc.nat(3), { freq: 2 }),
});

const command = fc.oneof(
  { weight: 8, arbitrary: fc.record({ kind: fc.constant("change" as const), to: propertiesModel }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("pin" as const) }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("release" as const), which: fc.nat(9) }) },
  { weight: 6, arbitrary: fc.record({ kind: fc.constant("proceed" as const), which: fc.nat(9) }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("wait" as const), time: fc.constantFrom(600, 1200, 6000) }) },
);

export const scenarioModel = fc.record({
  groups: fc.array(groupModel, { minLength: 1, maxLength: 4 }),
  /** `ticks`: how many microtasks run before the next command; null for all that can. */
  steps: fc.array(fc.record({ command, ticks: fc.oneof(fc.constant(null), fc.constant(null), fc.nat(30)) }), {
    minLength: 10,
    maxLength: 40,
    size: "max",
  }),
  /** What each hook does when it is called, in turn. */
  behaviours: fc.array(
    fc.constantFrom(...Array<"fine">(14).fill("fine"), "slow", "slow", "throws", "slow, then throws"),
    {
      minLength: 61,
      maxLength: 61,
    },
  ),
  /** The app is stopped right after the last step, in whatever state it is. */
  stopsAtOnce: fc.boolean(),
});

type Of<A> = A extends fc.Arbitrary<infer T> ? T : never;
export type Scenario = Of<typeof scenarioModel>;
export type ConditionModel = Of<typeof conditionModel>;
export type BeanModel = Of<typeof beanModel>;
export type PropertiesModel = Of<typeof propertiesModel>;

export const needsOf = ({ needs, provides }: BeanModel) => needs.filter(({ of }) => of < provides);

export function signatureOf(name: string, setting: number | undefined, needs: readonly (readonly string[])[]): string {
  return `${name}=${setting}(${needs.map((signatures) => signatures.join("+")).join(",")})`;
}

/** The signature of each bean of a fresh start, in order; undefined when the start must fail. */
export function coldStart(
  groups: Scenario["groups"],
  { flags, values, excluded }: PropertiesModel,
): string[] | undefined {
  const active: (BeanModel & { name: string })[] = [];
  const providers = (token: number) => active.filter(({ provides }) => provides === token);
  const holds = ({ kind, of }: ConditionModel) =>
    kind === "flag" ? flags[of] : providers(of).length > 0 === (kind === "bean");
  const numbered = groups.map((group, number) => ({ ...group, number }));
  const autos = numbered.filter(({ auto, number }) => auto && number !== excluded);
  for (const { when, beans, number } of [...numbered.filter(({ auto }) => !auto), ...autos]) {
    if (!when.every(holds)) continue;
    for (const [at, bean] of beans.entries())
      if (bean.when.every(holds)) active.push({ ...bean, name: `b${number}${at}` });
  }

  let fails = false;
  const sign = (bean: (typeof active)[number]): string => {
    const setting = bean.setting === null ? undefined : Number(values[bean.setting]);
    fails ||= Number.isNaN(setting);
    const needs = needsOf(bean).map(({ kind, of }) => {
      const found = providers(of);
      if (kind === "all" || (kind === "optional" && found.length === 0)) return found.map(sign);
      const chosen = found.length > 1 ? found.filter(({ primary }) => primary) : found;
      fails ||= chosen.length !== 1;
      return chosen.map(sign);
    });
    return signatureOf(bean.name, setting, needs);
  };
  const signatures = active.map(sign);
  return fails ? undefined : signatures;
}
