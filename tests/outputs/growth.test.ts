import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output, tsx } from '../support/run.ts';

test('at ten times the size, every output does about ten times the work, within a heap of 128 MB', async () => {
  const program = join(import.meta.dirname, 'growth.ts');
  const rows = JSON.parse(await output([...tsx, '--max-old-space-size=128', program]));
  expect(rows.filter(({ work: [small] }) => small === 0)).toEqual([]);
  // The search for embedded messages adds a logarithm. Quadratic work would be a hundred times as much.
  expect(rows.filter(({ work: [small, large] }) => large / small > 16)).toEqual([]);
});
