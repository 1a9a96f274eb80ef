import { Result as Better } from 'better-result';
import { fromResult } from 'failure-compat';
import { err, gen, ok } from 'failure-core';
import * as neverthrow from 'neverthrow';
import { describe, expect, test } from 'vitest';

const error = new Error('declined');

describe.each([
  ['neverthrow', neverthrow],
  ['better-result', Better],
])('a result of %s', (_, library) => {
  test('becomes ours, now or later', async () => {
    expect([library.ok(undefined), library.err(error)].map(fromResult)).toStrictEqual([ok(), err(error)]);
    expect(
      await fromResult(Promise.resolve(library.err(error)))
        .context('a')
        .unwrapErr(),
    ).toHaveProperty('cause', error);
  });

  test('that fails a yield* is a Panic that names fromResult', async () => {
    const panic = { name: 'Panic', message: expect.stringContaining('fromResult'), cause: error };
    expect(() =>
      gen(function* () {
        yield* library.err(error);
      }),
    ).toThrow(expect.objectContaining(panic));
    await expect(
      gen(async function* () {
        yield* library.err(error);
      }),
    ).rejects.toMatchObject(panic);
  });
});

test('so does a ResultAsync', async () => {
  expect(await fromResult(neverthrow.okAsync(1)).map((n) => n + 1)).toEqual(ok(2));
  await expect(
    gen(async function* () {
      yield* neverthrow.errAsync(error);
    }),
  ).rejects.toThrow('fromResult');
});

test('anything else is refused', async () => {
  for (const value of [undefined, { value: 1 }, { isOk: () => true }])
    expect(() => fromResult(value)).toThrow(TypeError);
  await expect(fromResult(Promise.resolve(1))).rejects.toThrow('fromResult expects');
});
