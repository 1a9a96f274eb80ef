// Mutated payloads of seeded graphs of errors, through every output of the full entries.
import { deserialize, serialize, toLog } from 'failure-compat';
import { Context } from 'failure-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphsOf, RUNS } from './contract/graphs.ts';
import * as full from './outputs.ts';

const { OUTPUTS } = full;
const graphs = graphsOf(full);

const TYPES = [
  'Fail',
  'Context',
  'AggregateFail',
  'Failure',
  'Error',
  'AggregateError',
  'Object',
  'Array',
  'Err',
];
const KEYS = ['cause', 'data', 'errors', 'kind', 'message', 'toJSON', '~toJSON', 'toString', '__proto__'];
const mutations = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...TYPES, ...KEYS), fc.nat()), {
  maxLength: 4,
});

test('whatever deserialize accepts of a mutated payload can be printed', async () => {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(graphs, mutations, async (make, changes) => {
      const payload = serialize(make());
      for (const [position, change, target] of changes) {
        const node = payload.nodes[position % payload.nodes.length];
        const reference = [target % payload.nodes.length];
        if (TYPES.includes(change)) node.type = change;
        else if (node.items) node.items[0] = reference;
        else node.fields = { ...node.fields, [change]: reference };
      }
      const opened = deserialize(JSON.parse(JSON.stringify(payload)));
      if (!opened.ok) return;
      accepted++;
      for (const [name, print] of Object.entries(OUTPUTS)) {
        // A native error has no JSON of ours, so it is logged as a cause.
        const text = await print(new Context('received', { cause: opened.value }));
        expect(text.length, name).toBeLessThan(10_000_000);
      }
    }),
    RUNS,
  );
  expect(accepted).toBeGreaterThan(RUNS.numRuns / 4);
});

// Mutation changes only a few references, and so never makes the dense graphs on which a naive printer takes for ever.
const densePayloads = fc
  .record({
    types: fc.array(fc.constantFrom('Array', 'Set', 'Map', 'Object', 'Fail', 'AggregateError'), {
      minLength: 1,
      maxLength: 2,
    }),
    size: fc.integer({ min: 14, max: 20 }),
    field: fc.constantFrom('cause', 'data', 'errors'),
  })
  .map(({ types, size, field }) => {
    const items = Array.from({ length: size - (size % 2) }, (_, index) => [index + 1]);
    const fields = {
      ...Object.fromEntries(items.map((item) => [`to${item}`, item])),
      kind: 'A',
      cause: [2],
      errors: [3],
    };
    const nodes = items.map((_, index) => ({
      type: types[index % types.length],
      name: 'A',
      message: 'a',
      items,
      fields,
    }));
    return {
      format: 'failure',
      version: 1,
      error: [0],
      nodes: [{ type: 'Fail', name: 'A', message: 'a', fields: { kind: 'A', [field]: [1] } }, ...nodes],
    };
  });

test('so can a payload in which every node refers to every other', async () => {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(densePayloads, async (payload) => {
      const opened = deserialize(payload);
      if (!opened.ok) return;
      accepted++;
      for (const [name, print] of Object.entries(OUTPUTS))
        expect((await print(opened.value)).length, name).toBeLessThan(10_000_000);
    }),
    { ...RUNS, numRuns: 40 },
  );
  expect(accepted).toBeGreaterThan(20);
});

// The work of a regular expression cannot be counted, but in quadratic time these would not end before the timeout.
test.each(['a (', '\n', ' ', ':1', ' (eval at ', '@', '?', '://a:', '\n    at a (b:1:2)'])(
  'so can a stack and a message that have %j a million times',
  (unit) => {
    const long = unit.repeat(unit.length > 9 ? 200_000 : 1_000_000);
    for (const stack of [
      `Error: m\n    at ${long})`,
      `Error: m\n${long}z`,
      `Error: ${long}\n    at f (a:1:2)`,
    ]) {
      const nodes = [{ type: 'Error', name: 'Error', message: `changed: ${long}`, stack, fields: {} }];
      expect(
        toLog(deserialize({ format: 'failure', version: 1, error: [0], nodes }).unwrap()).message,
      ).toMatch(/^changed/);
    }
  },
);
