import { describe, expect, test, vi } from 'vitest';
import { BUNDLES, bytesPerPlace, codeOf, sizeOf, WORKERS } from './size.ts';

/** The budgets that are missed, as the docs say, each with today's size. Lower a figure as you save. */
const MISSED = new Map([
  [4100, 4765],
  [5500, 7426],
  [5550, 6227],
]);

const budgeted = BUNDLES.filter(({ budget }) => budget !== undefined);

test.each(budgeted.filter(({ budget }) => !MISSED.has(budget)))(
  '$label is within its budget',
  async (bundle) => {
    expect(await sizeOf(bundle)).toBeLessThanOrEqual(bundle.budget);
  },
);

test.each(budgeted.filter(({ budget }) => MISSED.has(budget)))(
  '$label, which misses its budget, does not grow',
  async (bundle) => {
    expect(await sizeOf(bundle)).toBeLessThanOrEqual(MISSED.get(bundle.budget));
  },
);

test('a place in a return trace takes at most 20 bytes', async () => {
  expect(await bytesPerPlace()).toBeLessThanOrEqual(20);
});

describe.each(Object.values(WORKERS))('$label', (bundle) => {
  test('does the same work', async () => {
    const { default: worker } = await import(
      `data:text/javascript,${encodeURIComponent(await codeOf(bundle))}`
    );
    const KV = {
      get: async (id) => (id === '3' ? Promise.reject(new Error('down')) : id === '1' ? 'root' : null),
    };
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const statuses = [];
    for (const id of [1, 2, 3, 'x'])
      statuses.push((await worker.fetch(new Request(`http://localhost/${id}`), { KV })).status);
    expect([statuses, log.mock.calls.flat()]).toEqual([
      [200, 404, 503, 400],
      ['no user 2', 'could not load the user: the store failed: down', 'x is not an id'],
    ]);
    log.mockRestore();
  });
});
