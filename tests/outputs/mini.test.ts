// The tests that both entries must pass, on the `mini` entries alone. vitest runs each test file in a process of its own.
import { expect, test } from 'vitest';
import { loadedEntries, MINI_ENTRIES } from '../support/loaded.ts';
import { testGraphs } from './contract/graphs.ts';
import { testNoThrows } from './contract/no-throws.ts';
import { testScreening } from './contract/screening.ts';
import { testSecrets } from './contract/secrets.ts';
import { testShapes } from './contract/shapes.ts';
import * as mini from './mini-outputs.ts';

const EVERY_OUTPUT = Object.keys(mini.OUTPUTS);

/** For each input, the outputs that throw or do not end. Remove each case when it is fixed. */
const KNOWN_FAULTS = {
  'a cycle through a plain cause': EVERY_OUTPUT,
  'a cycle through a Failure': EVERY_OUTPUT,
  'shared objects in a cause': EVERY_OUTPUT,
  "shared objects in a context's value": EVERY_OUTPUT,
  'a cycle through members': ['JSON.stringify'],
  'a cycle through data': ['JSON.stringify'],
  "a cycle through a context's value": ['JSON.stringify'],
  'a cycle through a toJSON': ['JSON.stringify'],
  'shared objects in data': ['JSON.stringify'],
  'shared members': ['JSON.stringify'],
  'a chain of 2,000 contexts': ['JSON.stringify'],
  'a graph': EVERY_OUTPUT,
};

testSecrets(mini);
testScreening(mini);
testNoThrows(mini);
testShapes(mini, KNOWN_FAULTS);
testGraphs(mini, KNOWN_FAULTS);

test('no full entry was loaded', () => {
  expect(loadedEntries()).toEqual(MINI_ENTRIES);
});
