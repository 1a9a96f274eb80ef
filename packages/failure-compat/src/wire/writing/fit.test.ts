// Whatever is written opens.
import fc from 'fast-check';
import { AggregateFail, Context, err, Fail, Failure, gather, ok, report } from 'failure-core';
import { expect, test } from 'vitest';
import { deserialize, deserializeResult, serialize, serializeResult } from '../../index.ts';

const viaJson = (data) => JSON.parse(JSON.stringify(data));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const rowsOver = (count, cause) => gather(times(count, (row) => err(cause).context(`row ${row}`))).error;

test.each([500, 5000])('%i rows that share a cause come back whole', (count) => {
  const cause = new Error('y'.repeat(5000));
  const payload = viaJson(serialize(rowsOver(count, cause)));
  const { errors } = deserialize(payload).unwrap();
  expect([errors.length, new Set(errors.map((row) => row.cause)).size, errors[0].cause.message]).toEqual([
    count,
    1,
    cause.message,
  ]);

  // The first release wrote the same without padding.
  expect(payload.nodes.pop()).toEqual({ type: 'String', text: expect.stringMatching(/^ +$/) });
  expect(deserialize(payload).unwrap().errors).toHaveLength(count);
});

test('10,000 rows that share a record come back whole', () => {
  const record = { notes: 'n'.repeat(20_000) };
  const { value } = deserializeResult(viaJson(serializeResult(ok(times(10_000, (id) => ({ id, record }))))));
  expect([value.length, value.every((row) => row.record === value[0].record), value[0].record]).toEqual([
    10_000,
    true,
    record,
  ]);
});

test('data that doubles at each level opens, without the repeats that would explode', () => {
  let data = ['leaf'];
  for (let level = 0; level < 60; level++) data = [data, data];
  const copy = deserialize(viaJson(serialize(new Fail('A', 'a', data)))).unwrap();
  expect([copy.data[1], JSON.stringify(copy).includes('leaf')]).toEqual(['[too large]', true]);
});

test('an aggregate whose list is past the limits opens', () => {
  const copy = deserialize(
    serialize(new AggregateFail(times(300_000, () => new AggregateFail(['x'])))),
  ).unwrap();
  expect([copy.errors[0].errors, copy.errors.at(-1).errors]).toEqual([['x'], ['[too large]']]);
});

test('any graph of errors and data opens', () => {
  const leaves = fc.oneof(
    fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      withNullPrototype: true,
    }),
    fc.nat(20_000).map((length) => new Error('m'.repeat(length))),
  );
  const builders = [
    (a, b) => [a, b],
    (a, b) => ({ a, errors: b }),
    (a, _, count) => times(count, () => a),
    (a, b) => new Map([[a, b]]),
    (a) => ({ toJSON: () => a }),
    (a) => err(a),
    (a, b) => new Fail('A', 'a', a, { cause: b }),
    (a, b, count) => Object.assign(new Context('c', { cause: b }), { kind: count, a }),
    (a) => (a instanceof Error ? Failure.from(a) : a),
    (a, b, count) => new AggregateFail([b, ...times(count, () => a)]),
    (a, b) => Object.assign(new AggregateFail([]), { errors: a, cause: b }),
    (a, b) => Object.assign(new TypeError('t'), { name: 'SuppressedError', error: a, suppressed: b }),
    (a, b) => Object.assign(new AggregateError([a]), { data: b }),
  ];
  const step = fc.tuple(fc.constantFrom(...builders), fc.nat(3), fc.nat(), fc.nat(300));
  let reshaped = 0;
  fc.assert(
    fc.property(
      fc.array(leaves, { minLength: 1, maxLength: 3 }),
      fc.array(step, { size: 'medium', maxLength: 30 }),
      fc.boolean(),
      (seeds, steps, isCyclic) => {
        const ring = new Fail('Ring', 'ring');
        const made = [ring, ...seeds];
        for (const [build, near, far, count] of steps)
          made.push(build(made.at(-1 - (near % made.length)), made[far % made.length], count));
        if (isCyclic) ring.cause = made.at(-1);
        const payload = serializeResult(ok(new AggregateFail(made)), { backtrace: true });
        if (/^ +$/.test(payload.nodes.at(-1).text)) reshaped++;
        expect(deserializeResult(viaJson(payload)).mapErr(report).error).toBeUndefined();
      },
    ),
    { seed: 1, numRuns: 100 },
  );
  expect(reshaped).toBeGreaterThan(10);
});
