import { expect, test } from 'vitest';
import { judge } from './targets.ts';

const row = (workload, label, ns, bytes = 0) => ({ workload, label, ns, spread: 0, bytes });
const judged = (...rows) =>
  judge(rows).flatMap(({ measured, isMet }) => (isMet === undefined ? [] : [[measured, isMet]]));

test('a time may be within a ratio of its rival', () => {
  expect(judged(row('chain', 'failure', 11), row('chain', 'neverthrow', 10))).toEqual([['1.10×', true]]);
  expect(judged(row('chain', 'failure', 12), row('chain', 'neverthrow', 10))).toEqual([['1.20×', false]]);
});

test('speed is held against the best peer, and not judged if one is missing', () => {
  const peers = [
    row('async', 'neverthrow', 200),
    row('async', 'better-result', 120),
    row('async', 'typescript-result', 300),
  ];
  expect(judged(row('async', 'failure', 100), ...peers)).toEqual([['1.20×', false]]);
  expect(judged(row('async', 'failure', 100), peers[0])).toEqual([]);
});

test('any further allocation is a miss', () => {
  const rows = [row('return', 'failure', 1, 40), row('return', 'failure, context on each step', 1, 48)];
  expect(judged(...rows)).toEqual([['8 more bytes', false]]);
});

test('the error path is held against the faster form of native errors', () => {
  const natives = [row('error', 'native throw', 200), row('error', 'native errors, not thrown', 140)];
  expect(judged(row('error', 'failure, backtraces on', 100), ...natives)).toEqual([['1.40×', false]]);
});
