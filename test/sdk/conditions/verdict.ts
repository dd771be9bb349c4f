import { type Condition, evaluateCondition } from "../../../sdk/conditions/condition.js";
import type { PropertyValues } from "../../../sdk/properties/flatten.js";
import type { LocalOptions } from "../../../sdk/properties/local-snapshot.js";
import { snapshotOf } from "../binding/bind.js";

interface Given extends LocalOptions {
  readonly beans?: readonly { name: string; provides?: string; primary?: boolean }[];
  readonly web?: boolean;
  readonly root?: string;
}

export function verdict(condition: Condition, values: PropertyValues = {}, given: Given = {}) {
  const { beans = [], web = false, root = "/", ...options } = given;
  return evaluateCondition(condition, {
    reader: snapshotOf(values, options),
    beans: {
      providing: (id) => beans.filter(({ provides }) => provides === id).map((one) => ({ primary: false, ...one })),
      has: (name) => beans.some((one) => one.name === name),
    },
    web,
    root,
  });
}

export const matched = (...given: Parameters<typeof verdict>) => verdict(...given).matched;
