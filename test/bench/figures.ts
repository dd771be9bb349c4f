import type { Row } from "./bench.js";

export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1]!;
}

export const median = (samples: readonly number[]) => percentile(samples, 0.5);

export const rounded = (value: number) => Number(value.toPrecision(3)).toLocaleString("en");

export const spread = (samples: readonly number[], unit: string) =>
  `${rounded(median(samples))} / ${rounded(percentile(samples, 0.99))} ${unit}`;

/** A row that compares two medians. */
export function ratioRow(
  measure: string,
  unit: string,
  ours: number[],
  other: string,
  theirs: number[],
  most?: number,
): Row {
  const ratio = median(ours) / median(theirs);
  const row = {
    measure,
    result: spread(ours, unit),
    beside: `${ratio.toFixed(2)} × ${other}: ${spread(theirs, unit)}`,
  };
  return most === undefined ? row : { ...row, target: `${most} ×`, met: ratio <= most };
}

/** Samples of each contestant, taken in turns so that a slow moment of the machine falls on all. The first turn warms up. */
export async function inTurns(turns: number, ...contestants: (() => Promise<number[]>)[]): Promise<number[][]> {
  const samples = contestants.map((): number[] => []);
  for (let turn = 0; turn <= turns; turn++) {
    for (const [index, contestant] of contestants.entries()) {
      const taken = await contestant();
      if (turn > 0) samples[index]!.push(...taken);
    }
  }
  return samples;
}
