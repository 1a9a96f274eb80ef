// Seeded graphs of errors through every output.
import { Context, Fail } from 'failure-core/mini';
import fc from 'fast-check';
import { expect, test } from 'vitest';

export const RUNS = { seed: 27, numRuns: Number(process.env.SEEDS ?? 300) };
const SAID = 'no route to redis://app:hunter2@cache/0';

/** Each creates a node, and returns it with a function that points it at other nodes. */
const makersOf = ({ aggregateOf, erase }) => [
  (node = new Fail('A', 'a')) => [node, (data, cause) => Object.assign(node, { data, cause })],
  (node = new Fail('B', `b: ${SAID}`, { copy: SAID })) => [node, (cause) => (node.cause = cause)],
  (node = new Error(SAID)) => [node, (cause) => (node.cause = cause)],
  (node = aggregateOf([])) => [node, (...members) => node.errors.push(...members)],
  (node = new AggregateError([], 'many')) => [node, (...members) => node.errors.push(...members)],
  (node = new Context({ id: 1n })) => [
    node,
    (inner, cause) => Object.assign(node, { cause }, { data: { inner } }),
  ],
  (node = { id: 2n }) => [node, (cause, other) => Object.assign(node, { cause, other })],
  (node = {}) => [erase(node), (inner) => (node.inner = inner)],
  (node = []) => [node, (...items) => node.push(...items)],
  (node = new Map()) => [node, (key, value) => node.set(key, value)],
];

/** An arbitrary of functions that each build a graph of errors. */
export function graphsOf(entry) {
  const makers = makersOf(entry);
  return fc
    .array(fc.tuple(fc.nat(makers.length - 1), fc.nat(30), fc.nat(30)), { minLength: 1, maxLength: 30 })
    .map((plan) => () => {
      const made = plan.map(([kind]) => makers[kind]());
      const at = (index) => made[index % made.length][0];
      plan.forEach(([, first, second], index) => made[index][1](at(first), at(second)));
      // The native error is always in the graph, so that each copy of its message can be recognised.
      return new Fail('Top', 'top', [at(0), new Error(SAID)], { cause: at(1) });
    });
}

export function testGraphs(entry) {
  for (const [output, print] of Object.entries(entry.OUTPUTS)) {
    test(`${output} of a graph is bounded, and shows no more than its reader may see`, () =>
      fc.assert(
        fc.asyncProperty(graphsOf(entry), async (make) => {
          const text = await print(make());
          expect(text.length).toBeLessThan(10_000_000);
          if (output in entry.FOR_LOGS) expect(text).not.toContain('hunter2');
          if (output in entry.FOR_CLIENTS) expect(text).not.toContain('no route');
        }),
        RUNS,
      ));
  }
}
