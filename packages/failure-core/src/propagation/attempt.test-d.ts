import { expectTypeOf, test } from 'vitest';
import {
  type AsyncResult,
  attempt,
  attemptAsync,
  attemptAsyncFn,
  attemptFn,
  type Result,
} from 'failure-core';

test('toError gets unknown, and sets the error type', () => {
  expectTypeOf(
    attempt(
      () => 1,
      (thrown) => [thrown],
    ),
  ).toExtend<Result<number, readonly unknown[]>>();
  const tagged: Result<number, { type: 'bad'; thrown: unknown }> = attempt(
    () => 1,
    (thrown) => ({ type: 'bad', thrown }),
  );
  const later: AsyncResult<number, 'bad' | 'worse'> = attemptAsync(Promise.resolve(1), () => 'bad');
  expectTypeOf([tagged, later]).toBeArray();
  expectTypeOf(attemptAsync(Promise.resolve(1), String)).toEqualTypeOf<AsyncResult<number, string>>();
  const generic = <T, E>(run: () => T, toError: (thrown: unknown) => E): Result<T, E> =>
    attempt(run, toError);
  expectTypeOf(generic).toBeFunction();
});

test('without toError the error is an Error, wherever the call stands', () => {
  expectTypeOf(attempt(() => 1).andThen(() => attempt(() => ''))).toEqualTypeOf<Result<string>>();
  expectTypeOf(attempt(() => 1, undefined)).toEqualTypeOf<Result<number>>();
});

test('attempt is still a callback for map', () => {
  expectTypeOf([() => 1].map(attempt)).toEqualTypeOf<Result<number>[]>();
  expectTypeOf([Promise.resolve(1)].map(attemptAsync)).toEqualTypeOf<AsyncResult<number>[]>();
  expectTypeOf(Array.from([() => 1], attempt)).toEqualTypeOf<Result<number>[]>();
  new Map([['one', () => 1]]).forEach(attempt);
});

test('the wrappers keep parameters and this', () => {
  const parse = attemptFn(function (this: { base: number }, text: string) {
    return parseInt(text, this.base);
  });
  expectTypeOf(parse).toEqualTypeOf<(this: { base: number }, text: string) => Result<number>>();
  expectTypeOf(attemptFn(JSON.parse, () => 'bad' as const)('1').unwrapErr()).toEqualTypeOf<'bad'>();
  expectTypeOf(attemptAsyncFn(async (id: number) => `${id}`, String)(1)).toEqualTypeOf<
    AsyncResult<string, string>
  >();
});

test('misuse does not compile', () => {
  // @ts-expect-error without toError, the error is an Error whatever is declared
  const claimed: Result<number, 'bad'> = attempt(() => 1);
  void claimed;
  // @ts-expect-error toError is a function
  attempt(() => 1, 'it failed');
  // @ts-expect-error a number is no toError
  attempt(() => 1, 42);
  // @ts-expect-error nor is it for a promise
  attemptAsync(Promise.resolve(1), 42);
  attempt(
    () => 1,
    // @ts-expect-error anything can be thrown
    (thrown: Error) => thrown,
  );
  // @ts-expect-error an async function needs attemptAsyncFn
  attemptFn(async () => 1);
});
