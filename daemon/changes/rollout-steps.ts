import { ConfwireError } from "../../sdk/confwire-error.js";

/** A share of the instances, or those with a label. */
export type Step = { readonly percent: number } | { readonly label: string; readonly value: string };

const MAX_STEPS = 32;

export function parseStep(text: string): Step {
  const percent = Number(/^(\d{1,3}(?:\.\d{1,3})?)%$/.exec(text)?.[1]);
  if (percent > 0 && percent <= 100) return { percent };
  const [, label, value = ""] = /^([^=\p{Cc}]{1,256})=(\P{Cc}{0,256})$/u.exec(text) ?? [];
  if (label !== undefined) return { label, value };
  throw invalid(`${JSON.stringify(text.slice(0, 40))} is not a step of a rollout`);
}

/** Gives them back, ending in `100%`. */
export function checkSteps(steps: readonly string[]): string[] {
  if (steps.length === 0 || steps.length > MAX_STEPS) throw invalid(`a rollout has from 1 to ${MAX_STEPS} steps`);
  let reached = 0;
  for (const step of steps.map(parseStep)) {
    if (reached === 100 || ("percent" in step && step.percent <= reached))
      throw invalid("each step must reach further");
    if ("percent" in step) reached = step.percent;
  }
  return reached === 100 ? [...steps] : [...steps, "100%"];
}

function invalid(description: string): ConfwireError {
  return new ConfwireError("INVALID_ARGUMENT", description, {
    action: "Give growing shares, or labels of instances, as in 10%,50%,100% or zone=a,100%.",
  });
}
