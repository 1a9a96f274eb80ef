import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  backtraceOf,
  defineEnum,
  defineFail,
  downcastRef,
  findCause,
  formatChain,
  isFail,
  report,
} from 'failure-core';
import { describe, expect, test } from 'vitest';
import { deserialize, DeserializeError, deserializeResult, serialize, toError } from '../../index.ts';

class NotFound extends defineFail('NotFound', () => 'not found') {}
const Port = defineEnum('Port', { Range: () => 'too big' });
const classes = [NotFound, Port];

const fixtures = new URL('../../../fixtures/v1/', import.meta.url);
const fixture = (name) => JSON.parse(readFileSync(new URL(name, fixtures), 'utf8'));
const payload = (...nodes) => ({ format: 'failure', version: 1, error: [0], nodes });
const fail = (fields, type = 'Fail') => ({ type, name: 'A', message: 'a', fields: { kind: 'A', ...fields } });

// These files are what released versions wrote. Never edit one: add another.
describe('version 1 opens', () => {
  test('chain.json', () => {
    const error = deserialize(fixture('chain.json'), classes).unwrap();
    expect(formatChain(error)).toBe(
      "could not start: no user 7: ENOENT: no such file or directory, open 'users.json'",
    );
    expect(downcastRef(error, NotFound).data).toEqual({ id: 7 });
    expect({ ...findCause(error, (link) => link.code) }).toEqual({
      errno: -2,
      code: 'ENOENT',
      syscall: 'open',
      path: 'users.json',
    });
  });

  test('aggregate.json', () => {
    const error = deserialize(fixture('aggregate.json'), classes).unwrap();
    expect(formatChain(error)).toBe('4 failures [70000 is too big; none worked [bad]; stopped; text]');
    expect(error.errors.slice(0, 3).map((member) => member.constructor)).toEqual([
      Port.Range,
      AggregateError,
      DOMException,
    ]);
  });

  test('data.json', () => {
    const { data } = deserialize(fixture('data.json'), classes).unwrap();
    const { self, result, ...rest } = data;
    expect([self === data, result.unwrap().unwrapErr()]).toEqual([true, 'no']);
    expect(rest).toStrictEqual({
      big: 10n ** 20n,
      date: new Date(86_400_000),
      map: new Map([['key', new Set([1])]]),
      nothing: undefined,
      numbers: [NaN, -Infinity, -0, 1.5],
      bytes: Uint8Array.of(1, 255),
      pattern: '/a/',
    });
  });

  test('backtrace.json', () => {
    const error = deserialize(fixture('backtrace.json'), classes).unwrap();
    expect(report(error)).toBe(
      'outer\n\nCaused by:\n    0: bad\n\nBacktrace:\n    at load (/app/main.js:3:9)\n    at /app/main.js:8:1',
    );
    expect(error.cause.stack).toBe('TypeError: bad\n    at parse (/app/main.js:1:5)');
  });

  test('ok-void.json and err.json', () => {
    expect({ ...deserializeResult(fixture('ok-void.json')) }).toStrictEqual({ ok: true, value: undefined });
    expect(deserializeResult(fixture('err.json'), classes).error).toBeInstanceOf(NotFound);
  });
});

test.each([
  [null, 'the payload must be an object'],
  ['{}', 'the payload is a string; pass it through JSON.parse first'],
  [{ message: 'a' }, "format must be 'failure'"],
  [{ ...payload(), version: '1' }, 'version must be a whole number from 1'],
  [payload(), 'error refers to no node'],
  [payload({ type: 'Function' }), 'nodes[0].type is not a known type'],
  [payload({ type: 'constructor' }), 'nodes[0].type is not a known type'],
  [payload({ ...fail(), message: 1 }), 'nodes[0].message must be a string'],
  [payload(fail({ kind: null })), 'nodes[0].fields.kind must be a string'],
  [payload(fail({ cause: {} })), 'nodes[0].fields.cause must be a JSON primitive or a reference'],
  [payload(fail({ backtrace: 1 })), 'nodes[0].fields.backtrace is reserved'],
  [payload({ ...fail(), backtrace: 0 }), 'nodes[0].backtrace refers to no backtrace'],
  [payload(fail({ errors: 1 }, 'AggregateFail')), 'nodes[0].fields.errors must refer to an Array'],
  [payload({ ...fail({}, 'Failure'), items: [[0]] }), 'nodes[0] wraps another Failure'],
  [payload({ type: 'BigInt', text: '1.5' }), 'nodes[0].text is not a valid BigInt'],
  [payload({ type: 'Map', items: [1] }), 'nodes[0].items must hold pairs'],
  [{ ...payload(), ok: true }, 'the payload holds an Ok; use deserializeResult'],
])('%j is refused: %s', (data, problem) => {
  expect(deserialize(data).error).toStrictEqual(new DeserializeError('malformed', problem));
});

test('a payload from a newer version says so', () => {
  expect(deserialize({ format: 'failure', version: 2 }).error).toMatchObject({
    message: 'cannot deserialize: version 2 is newer than this failure-compat, which reads up to version 1',
    data: { reason: 'newer-version' },
  });
});

test('input that throws when read is refused, with that as the cause', () => {
  const cause = new Error('trap');
  const input = {
    get format() {
      throw cause;
    },
  };
  expect(deserialize(input).error).toMatchObject({ kind: 'DeserializeError', cause });
});

test('a payload reaches no prototype and replaces no method', () => {
  const fields = JSON.parse(
    '{"__proto__": [1], "constructor": [1], "toString": 1, "toJSON": 1, "context": 1, "data": [1]}',
  );
  const object = { type: 'Object', fields: JSON.parse('{"__proto__": [2], "prototype": [2]}') };
  const error = deserialize(
    payload(fail(fields), object, { type: 'Object', fields: { polluted: true } }),
  ).unwrap();
  expect([{}.polluted, error.polluted, error.data.polluted]).toEqual([undefined, undefined, undefined]);
  expect([isFail(error), String(error), error.context('b').message]).toEqual([true, 'A: a', 'b']);
});

describe('limits', () => {
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const doubling = (extra = []) => [
    ...times(60, (index) => ({ type: 'Array', items: [[index + 2], [index + 2]] })),
    { type: 'Array', items: extra },
  ];
  const members = (count, target) => [
    fail({ errors: [1] }, 'AggregateFail'),
    { type: 'Array', items: times(count, () => [target]) },
  ];

  test.each([
    ['too many nodes', () => ({ ...payload(), nodes: new Array(500_001) })],
    ['too many values', () => payload({ type: 'Array', items: new Array(2 ** 32 - 1) })],
    ['too many digits', () => payload({ type: 'BigInt', text: '9'.repeat(20_001) })],
    ['data that doubles at each level', () => payload(fail({ data: [1] }), ...doubling())],
    ['the same beside a cycle', () => payload(fail({ data: [1], self: [0] }), ...doubling())],
    [
      'members that repeat a long message',
      () => payload(...members(1000, 2), { ...fail(), message: 'x'.repeat(10_000) }),
    ],
    [
      'members that repeat a long chain',
      () => payload(...members(1000, 2), ...times(1000, (i) => fail({ cause: i < 999 ? [i + 3] : null }))),
    ],
    [
      'members that repeat a long ring',
      () => payload(...members(1000, 1001), ...times(1000, (i) => fail({ cause: [((i + 1) % 1000) + 2] }))),
    ],
  ])('refuses %s', (_, make) => {
    expect(deserialize(make()).error.data).toEqual({ reason: 'too-large' });
  });

  test('doubling that ends in a cycle opens, and its report is bounded', () => {
    const error = deserialize(
      payload(
        fail({ cause: [1] }),
        ...doubling([[1]]).map(({ items }) => ({ type: 'Object', fields: { ...items } })),
      ),
    ).unwrap();
    expect(report(error)).toMatch(/^a\n\nCaused by:\n {4}0: \{.*\[circular\].*\[repeated\]/);
    expect(report(error).length).toBeLessThan(500_000);
  });
});

test('a mutated payload opens or gives a DeserializeError, and harms nothing', () => {
  const samples = readdirSync(fixtures).map(fixture);
  const words = [
    '__proto__',
    'constructor',
    'prototype',
    'Failure',
    'AggregateFail',
    'Context',
    'Object',
    'Array',
    'Map',
    'Ok',
    'cause',
    'errors',
    'kind',
    'then',
  ];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(...words),
    fc.nat(12).map((index) => [index]),
  );
  const edit = fc.tuple(
    fc.nat(),
    fc.option(fc.constantFrom(...words), { freq: 2 }),
    fc.option(junk, { nil: undefined }),
  );
  const places = (value) =>
    Object.entries(value).flatMap(([key, part]) => [
      [value, key],
      ...(part && typeof part === 'object' ? places(part) : []),
    ]);
  const prototypes = () =>
    [Object, Array, Error, Function, NotFound].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = prototypes();
  const counts = { opened: 0, refused: 0 };

  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (sample, edits) => {
        const data = structuredClone(sample);
        for (const [at, newKey, value] of edits) {
          const all = places(data);
          const [holder, key] = all[at % all.length];
          Object.defineProperty(holder, newKey ?? key, {
            value,
            enumerable: true,
            writable: true,
            configurable: true,
          });
        }
        const result = deserialize(JSON.parse(JSON.stringify(data)), classes);
        counts[result.ok ? 'opened' : 'refused']++;
        if (!result.ok) {
          expect([result.error instanceof DeserializeError, result.error.cause]).toEqual([true, undefined]);
          return;
        }
        const error = result.value;
        expect([error instanceof Error, typeof error.stack, typeof report(error)]).toEqual([
          true,
          'string',
          'string',
        ]);
        expect(backtraceOf(error)?.frames ?? []).toBeInstanceOf(Array);
        expect([toError(error) instanceof Error, deserialize(serialize(error)).ok]).toEqual([true, true]);
      },
    ),
    { seed: 1, numRuns: 5000 },
  );
  expect(prototypes()).toEqual(before);
  expect(Math.min(counts.opened, counts.refused)).toBeGreaterThan(500);
});
