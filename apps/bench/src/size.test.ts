import { expect, test } from 'vitest';
import { BUNDLES, sizeOf } from './size.ts';

test.each(BUNDLES.filter(({ budget }) => budget))('$names from $from fits in $budget bytes', (bundle) => {
  expect(sizeOf(bundle)).toBeLessThanOrEqual(bundle.budget);
});
