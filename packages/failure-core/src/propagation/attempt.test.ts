import { expect, test } from 'vitest';
import {
  attempt,
  attemptAsync,
  attemptAsyncFn,
  attemptFn,
  bail,
  defineFail,
  ensure,
  err,
  Failure,
  ok,
  okOr,
} from '../index.ts';

class Gone extends defineFail('Gone', 'gone') {}
const throwing = (value) => () => {
  throw value;
};

test('attempt gives the value, or a thrown Error as it is', () => {
  expect(attempt(() => 1)).toEqual(ok(1));
  for (const error of [new TypeError(), new Gone()]) expect(attempt(throwing(error)).error).toBe(error);
});

test.each(['text', undefined, { code: 1 }])('a thrown %j comes in a Failure', async (value) => {
  for (const { error } of [attempt(throwing(value)), await attemptAsync(Promise.reject(value))]) {
    expect([error instanceof Failure, error.asFail()]).toEqual([true, value]);
  }
});

test('attemptAsync takes a promise or a function, and catches an early throw', async () => {
  const error = new Error('early');
  expect(await attemptAsync(Promise.resolve(1)).map((n) => n + 1)).toEqual(ok(2));
  expect(await attemptAsync(async () => 1)).toEqual(ok(1));
  expect((await attemptAsync(throwing(error))).error).toBe(error);
});

test('bail keeps a typed error, and makes a Failure of a message', () => {
  const error = new Gone();
  expect(bail(error).error).toBe(error);
  expect([bail('no').error instanceof Failure, bail('no').error.message]).toEqual([true, 'no']);
});

test('ensure builds its reason only on failure', () => {
  expect(ensure(true, throwing('not called'))).toEqual(ok());
  expect(ensure(false, () => new Gone())).toEqual(err(new Gone()));
  expect(ensure(0, 'no')).toEqual(bail('no'));
});

test('okOr fails only for null and undefined', () => {
  for (const value of [0, '', false, NaN]) expect(okOr(value, throwing('not called'))).toEqual(ok(value));
  for (const value of [null, undefined]) expect(okOr(value, () => 'no')).toEqual(bail('no'));
});

test('the wrappers keep this and the arguments', async () => {
  function add(a, b) {
    return this.base + a + b;
  }
  const owner = { base: 1, now: attemptFn(add), later: attemptAsyncFn(add) };
  expect([owner.now(2, 3), await owner.later(2, 3)]).toEqual([ok(6), ok(6)]);
  expect(attemptFn(throwing('text'))().error.asFail()).toBe('text');
});

test('a toError that throws is a bug', async () => {
  const bug = new Error('bug');
  expect(() => attempt(throwing(1), throwing(bug))).toThrow(bug);
  await expect(attemptAsync(throwing(1), throwing(bug))).rejects.toBe(bug);
});
