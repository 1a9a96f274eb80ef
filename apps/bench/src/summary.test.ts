import { expect, test } from 'vitest';
import { summarize } from './summary.ts';

const rowsOf = (error, thrown, traced) =>
  [
    ['return', 'failure', 12],
    ['return', 'native throw', 4],
    ['classes', 'failure', error],
    ['classes', 'native throw', thrown],
    ['classes', 'failure, compiled', traced],
    ['classes', 'failure, backtraces on', 9200],
  ].map(([workload, label, ns]) => ({ workload, label, ns }));

test('the three sentences are computed from the run', () => {
  expect(summarize(rowsOf(200, 10_000, 650))).toEqual([
    'When nothing fails, three steps that return results take 12 ns, compared with 4 ns for three that could throw.',
    'An error with two contexts takes 200 ns, which is 50 times as fast as a native throw (10,000 ns).',
    'Return traces add 450 ns to that error, and backtraces add 9,000 ns.',
  ]);
});

test('they say so when we lose, and when a difference is lost in the noise', () => {
  expect(summarize(rowsOf(200, 100, 190)).join()).toMatch(
    /2 times as slow as a native throw.*add nothing measurable/,
  );
});

test('a run without all their cases has none', () => {
  expect(summarize(rowsOf(200, 100, 190).slice(1))).toEqual([]);
});
