import { describe, expect, test, vi } from 'vitest';
import { BUNDLES, bytesPerPlace, codeOf, sizeOf, WORKERS } from './size.ts';

test.each(BUNDLES.filter(({ budget }) => budget !== undefined))(
  '$label is within its budget',
  async (bundle) => {
    expect(await sizeOf(bundle)).toBeLessThanOrEqual(bundle.budget);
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
