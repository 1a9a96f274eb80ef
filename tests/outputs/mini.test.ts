// The tests that both entries must pass, on the `mini` entries alone. vitest runs each test file in a process of its own.
import { expect, test } from 'vitest';
import { loadedEntries, MINI_ENTRIES } from '../support/loaded.ts';
import { testClasses } from './contract/classes.ts';
import { testGraphs } from './contract/graphs.ts';
import { testNoThrows } from './contract/no-throws.ts';
import { testScreening } from './contract/screening.ts';
import { testSecrets } from './contract/secrets.ts';
import { testShapes } from './contract/shapes.ts';
import * as mini from './mini-outputs.ts';

testClasses(mini);
testSecrets(mini);
testScreening(mini);
testNoThrows(mini);
testShapes(mini);
testGraphs(mini);

test('no full entry was loaded', () => {
  expect(loadedEntries()).toEqual(MINI_ENTRIES);
});
