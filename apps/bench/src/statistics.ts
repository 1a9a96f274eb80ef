/** Returns the value below which the given fraction of the numbers lie. */
export const quantile = (numbers: number[], share: number): number =>
  numbers.toSorted((a, b) => a - b)[Math.floor((numbers.length - 1) * share)] ?? NaN;

export interface Estimate {
  median: number;
  low: number;
  high: number;
}

/**
 * The median of some rounds, and an interval for it: their range, less the lowest and highest of every nine.
 * It holds the true median 94% of the time for five rounds, and 96% for nine.
 */
export function estimate(rounds: number[]): Estimate {
  const sorted = rounds.toSorted((a, b) => a - b);
  const dropped = Math.floor(sorted.length / 9);
  return { median: quantile(sorted, 0.5), low: sorted[dropped] ?? NaN, high: sorted.at(-1 - dropped) ?? NaN };
}
