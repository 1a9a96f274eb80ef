// A schema's issues, in every output.
import { type } from 'arktype';
import { fromPlain, InvalidInput, serialize, toLog, toPlain, validate } from 'failure-compat';
import * as mini from 'failure-compat/mini';
import { err, Fail, formatChain } from 'failure-core';
import { toResponse } from 'failure-web/response';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const classes = [InvalidInput, Fail];
const sent = (error) => structuredClone(toPlain(err(error), classes));
const OUTPUTS = {
  JSON: (error) => error,
  serialize,
  toLog,
  'toLog on mini': mini.toLog,
  toPlain: sent,
  toResponse: (error) => toResponse(error, { classes }).json(),
  'toResponse with all exposed': (error) => toResponse(error, { expose: true }).json(),
};

describe.each([
  [
    'zod',
    z.object({
      mail: z.email('bad mail'),
      pin: z.string(),
      either: z.union([z.object({ a: z.number() }), z.null()]),
    }),
    z.array(z.number()),
  ],
  [
    'valibot',
    v.object({
      mail: v.pipe(v.string(), v.email('bad mail')),
      pin: v.string(),
      either: v.union([v.object({ a: v.number() }), v.null()]),
    }),
    v.array(v.number()),
  ],
  [
    'ArkType',
    type({ mail: 'string.email', pin: 'string', either: type({ a: 'number' }).or('null') }),
    type('number[]'),
  ],
])('%s', (_, form, list) => {
  const { error } = validate(form, { mail: 'x', pin: 'hunter2', either: { a: true, pin: 'hunter2' } });

  describe.each(Object.entries(OUTPUTS))('in %s', (_, print) => {
    test.each([
      ['bare', error],
      ['under context', error.context('outer')],
      ['in data', new Fail('A', 'a', { error })],
      ['as the data of another failure', new Fail('A', 'a', error.data)],
    ])('the issues, %s, have their paths and not the input', async (_, held) => {
      expect(JSON.stringify(await print(held))).toMatch(/^(?!.*hunter2).*mail/);
    });

    test('a bad list takes space in step with its length', async () => {
      expect(JSON.stringify(await print(validate(list, Array(2000).fill('x')).error)).length).toBeLessThan(
        1_500_000,
      );
    });
  });

  test('the plain form is JSON already, and comes back with its lines', () => {
    const plain = sent(error);
    expect(plain).toStrictEqual(JSON.parse(JSON.stringify(plain)));
    expect(formatChain(fromPlain(plain, classes).error)).toBe(formatChain(error));
  });
});

test("data keeps the library's own issues, and outputs keep the fields that are no input", () => {
  const issues = z.bigint().min(100n).safeParse(5n).error.issues;
  const error = new InvalidInput(issues);
  expect(error.data[0]).toBe(issues[0]);
  expect(sent(error).error.data).toMatchObject([{ code: 'too_small', minimum: '100', path: [] }]);
  expect(Object.getOwnPropertyNames(issues)).not.toContain('toJSON');
});

test('a path is written as strings and numbers, whatever its keys are', () => {
  const key = Object.assign(Object.create(null), { pin: 'hunter2' });
  const errors = [
    validate(
      v.map(v.any(), v.number('no')),
      new Map([
        [key, 'a'],
        [1n, 'b'],
      ]),
    ).error,
    validate(v.set(v.number('no')), new Set(['a'])).error,
    new InvalidInput([{ message: 'no', path: [Symbol('s'), { key: 0 }] }]),
  ];
  expect(errors.flatMap((error) => sent(error).error.data.map(({ path }) => path))).toEqual([
    ['?'],
    ['1'],
    ['?'],
    ['Symbol(s)', 0],
  ]);
});

test('an issue with a cycle or a native error in it is still sent', () => {
  const params = { cause: Object.assign(new Error('private'), { token: 'private' }) };
  const ring = { message: 'ring' };
  ring.self = ring;
  expect(sent(new InvalidInput([{ message: 'a', params }, ring])).error.data).toEqual([
    { message: 'a', params: { cause: 'Error' } },
    { message: 'ring' },
  ]);
});
