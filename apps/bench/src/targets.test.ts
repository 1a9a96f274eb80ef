import { expect, test } from 'vitest';
import { estimate } from './statistics.ts';
import { judge } from './targets.ts';

const row = (workload, label, rounds, bytes = 0) => ({
  workload,
  label,
  rounds,
  ns: estimate(rounds).median,
  bytes,
});
const judged = (...rows) => judge(rows).map(({ measured, outcome }) => [measured, outcome]);

test.each([
  [[10, 11, 11.4], '1.10× (1.00 to 1.14)', 'met'],
  [[10, 11, 12], '1.10× (1.00 to 1.20)', 'too close to call'],
  [[11, 12, 13], '1.20× (1.10 to 1.30)', 'too close to call'],
  [[11.6, 12, 13], '1.20× (1.16 to 1.30)', 'missed'],
])('against a limit of 1.15 times 10, rounds of %j are %s, %s', (rounds, measured, outcome) => {
  const rival = row('return', 'bare objects', [10, 10, 10]);
  expect(judged(row('return', 'failure', rounds), rival)).toEqual([[measured, outcome]]);
});

test('a round that was slow for every entrant changes no ratio', () => {
  const rows = [row('return', 'failure', [11, 33, 11]), row('return', 'bare objects', [10, 30, 10])];
  expect(judged(...rows)).toEqual([['1.10× (1.10 to 1.10)', 'met']]);
});

test('speed is held against the best peer, and not judged if one is missing', () => {
  const peers = [
    row('async', 'neverthrow', [200]),
    row('async', 'better-result', [100]),
    row('async', 'typescript-result', [300]),
  ];
  expect(judged(row('async', 'failure', [120]), ...peers)).toEqual([['1.20× (1.20 to 1.20)', 'missed']]);
  expect(judged(row('async', 'failure', [120]), peers[0])).toEqual([]);
});

test('any further allocation is a miss', () => {
  const rows = [row('return', 'failure', [1], 40), row('return', 'failure, context on each step', [1], 48)];
  expect(judged(...rows)).toEqual([['8 more bytes', 'missed']]);
});

test.each([
  [140, '1.40× (1.40 to 1.40)', 'met'],
  [110, '1.10× (1.10 to 1.10)', 'missed'],
])('the error path is held against the faster form of native errors, at %d', (ns, measured, outcome) => {
  const natives = [row('error', 'native throw', [200]), row('error', 'native errors, not thrown', [ns])];
  expect(judged(row('error', 'failure, backtraces on', [100]), ...natives)).toEqual([[measured, outcome]]);
});
