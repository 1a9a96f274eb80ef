import type { Expected, Mismatch, OnlyIf } from '../base/values/advice.ts';
import { errorFor, type Reason, type ReasonAdvice } from '../base/results/make-error.ts';
import type { Boundary } from '../base/values/hooks.ts';
import type { Err, Result } from '../base/results/result-types.ts';
import { err, ok } from '../base/results/result.ts';
import { erase, type Failure, forMessage } from '../erased/failure.ts';

/** The error for a reason: a message becomes a `Failure`, and an `Error` is used as it is. */
type FailureFor<R> = R extends string ? Failure : R;

const fromMessage = (message: unknown, boundary: Boundary): Failure =>
  erase(forMessage(message, boundary), boundary);

/**
 * Creates an `Err` to return or `yield*`. A message becomes a `Failure`, and an `Error` is used as it is.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { bail, ok } from 'failure-core';
 *
 * const half = (n: number) => (n % 2 === 0 ? ok(n / 2) : bail(`${n} is odd`));
 * console.log(half(7).unwrapErr().message);
 * // 7 is odd
 * ```
 */
export function bail<E extends Error | Mismatch = Error, None extends OnlyIf<E, Error, None> = []>(
  error: E,
  ...none: None
): Err<E>;
export function bail<R extends Error | Expected<string, ReasonAdvice<R>>>(reason: R): Err<FailureFor<R>>;
export function bail(reason: Reason): Err<Error> {
  return err(errorFor(reason, bail, fromMessage));
}

/**
 * Returns `Ok` if the condition is truthy, and otherwise `bail(reason)`. Pass a function to create the reason only when
 * it is needed.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { ensure, genFn } from 'failure-core';
 *
 * const withdraw = genFn(function* (balance: number, amount: number) {
 *   yield* ensure(amount <= balance, () => `${amount} is more than the balance`);
 *   return balance - amount;
 * });
 *
 * console.log(withdraw(10, 25).unwrapErr().message);
 * // 25 is more than the balance
 * ```
 */
export function ensure<E extends Error | Mismatch = Error, None extends OnlyIf<E, Error, None> = []>(
  condition: unknown,
  error: E | (() => E),
  ...none: None
): Result<void, E>;
export function ensure<R extends Error | Expected<string, ReasonAdvice<R>>>(
  condition: unknown,
  reason: R | (() => R),
): Result<void, FailureFor<R>>;
export function ensure(condition: unknown, reason: Reason | (() => Reason)): Result<void> {
  return condition ? ok() : err(errorFor(reason, ensure, fromMessage));
}

/**
 * Returns `ok(value)`, or `bail(reason)` if the value is `null` or `undefined`. Other falsy values, such as `0` and
 * `''`, are `Ok`.
 *
 * @example
 * ```ts
 * import { okOr } from 'failure-core';
 *
 * const prices = new Map([['tea', 3]]);
 * console.log(okOr(prices.get('cake'), 'cake has no price').unwrapErr().message);
 * // cake has no price
 * ```
 */
export function okOr<T, E extends Error | Mismatch = Error, None extends OnlyIf<E, Error, None> = []>(
  value: T,
  error: E | (() => E),
  ...none: None
): Result<NonNullable<T>, E>;
export function okOr<T, R extends Error | Expected<string, ReasonAdvice<R>>>(
  value: T,
  reason: R | (() => R),
): Result<NonNullable<T>, FailureFor<R>>;
export function okOr(value: unknown, reason: Reason | (() => Reason)): Result<unknown> {
  return value === null || value === undefined ? err(errorFor(reason, okOr, fromMessage)) : ok(value);
}
