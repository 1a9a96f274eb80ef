import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { BUNDLERS } from './bundle.ts';
import { BUNDLES, bytesPerLocation, weigh, WHOLE_WORKERS, WORKERS } from './size.ts';

describe.each(BUNDLES)('$label', (bundle) => {
  test('weighs what the docs say, give or take the differences between versions of zlib', async () => {
    const docs = readFileSync(new URL('../../../docs/performance.md', import.meta.url), 'utf8');
    const cells = docs.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
    const documented = Number(cells.find(([, label]) => label === bundle.label)[2].replace(',', ''));
    expect(Math.abs((await weigh(bundle)) - documented), 'run pnpm bench:docs --sizes').toBeLessThan(40);
  });
});

/** These are over their budgets, because of guards that we will not drop. Their tests are expected to fail. */
const OVER_BUDGET = [WHOLE_WORKERS.mini, WORKERS.failure];

for (const bundle of BUNDLES.filter(({ budget }) => budget !== undefined)) {
  (OVER_BUDGET.includes(bundle) ? test.fails : test)(`${bundle.label} is within its budget`, async () => {
    expect(await weigh(bundle)).toBeLessThanOrEqual(bundle.budget);
  });
}

test('a source location in a return trace takes at most 20 bytes', async () => {
  expect(await bytesPerLocation()).toBeLessThanOrEqual(20);
});

describe.each(Object.values(WORKERS))('$label', (bundle) => {
  test.each(Object.keys(BUNDLERS))('does the same work, bundled by %s', async (bundler) => {
    const { default: worker } = await import(
      `data:text/javascript,${encodeURIComponent(await BUNDLERS[bundler](bundle))}`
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
