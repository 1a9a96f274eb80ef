import { describe, expect, test } from 'vitest';
import { BUNDLES, sizeOf } from './size.ts';

/** The budgets that the core misses, each with today's size. Lower a figure as you save, and delete it once met. */
const MISSED = new Map([
  [1850, 2182],
  [2650, 3006],
  [4200, 4731],
]);

describe.each(BUNDLES.filter(({ budget }) => budget))('the budget of $budget bytes', (bundle) => {
  const missedAt = MISSED.get(bundle.budget);

  test('is met', { fails: missedAt !== undefined }, async () => {
    expect(await sizeOf(bundle)).toBeLessThanOrEqual(bundle.budget);
  });

  test.runIf(missedAt)('is missed by no more than before', async () => {
    expect(await sizeOf(bundle)).toBeLessThanOrEqual(missedAt);
  });
});
