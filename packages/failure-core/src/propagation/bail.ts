import type { Mismatch, OnlyIf } from '../base/values/advice.ts';
import { errorFor, type Reason } from '../base/results/make-error.ts';
import type { Boundary } from '../base/values/hooks.ts';
import type { Err, Result } from '../base/results/result-types.ts';
import { err, ok } from '../base/results/result.ts';
import { erase, type Failure, forMessage } from '../erased/failure.ts';

/** The error that a reason gives: a `Failure` for a message, and an error as it is. */
type ErrorFor<R> = R extends string ? Failure : R;

const fromMessage = (message: unknown, boundary: Boundary): Failure =>
  erase(forMessage(message, boundary), boundary);

/**
 * An `Err` to return or `yield*`: of a `Failure` for a message, and of the same object for an error.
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
export function bail<E extends Error | Mismatch = Error, None extends OnlyIf<E, Error> = []>(
  error: E,
  ...none: None
): Err<E>;
export function bail<R extends Reason>(reason: R): Err<ErrorFor<R>>;
export function bail(reason: Reason): Err<Error> {
  return err(errorFor(reason, bail, fromMessage));
}

/**
 * `Ok` when the condition is truthy, else what `bail(reason)` gives. A function builds the reason lazily.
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
export function ensure<E extends Error>(condition: unknown, error: E | (() => E)): Result<void, E>;
export function ensure<R extends Reason>(
  condition: unknown,
  reason: R | (() => R),
): Result<void, ErrorFor<R>>;
export function ensure(condition: unknown, reason: Reason | (() => Reason)): Result<void> {
  return condition ? ok() : err(errorFor(reason, ensure, fromMessage));
}

/**
 * The value, unless it is `null` or `undefined`: then what `bail(reason)` gives. `0` and `''` are values.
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
export function okOr<T, E extends Error>(value: T, error: E | (() => E)): Result<NonNullable<T>, E>;
export function okOr<T, R extends Reason>(
  value: T,
  reason: R | (() => R),
): Result<NonNullable<T>, ErrorFor<R>>;
export function okOr(value: unknown, reason: Reason | (() => Reason)): Result<unknown> {
  return value === null || value === undefined ? err(errorFor(reason, okOr, fromMessage)) : ok(value);
}
