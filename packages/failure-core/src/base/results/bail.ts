import type { Mismatch, OnlyIf } from '../values/advice.ts';
import { Fail } from '../failures/fail.ts';
import type { Boundary } from '../values/hooks.ts';
import type { Err, Result } from './result-types.ts';
import { err, ok } from './result.ts';
import { display } from '../text/display.ts';
import { errorFor, type Reason } from './make-error.ts';

/** The error that a reason gives: a `Fail` for a message, and an error as it is. */
type ErrorFor<R> = R extends string ? Fail : R;

const fromMessage = (message: unknown, boundary: Boundary): Fail =>
  new Fail('Failure', display(message), undefined, { boundary });

/**
 * An `Err` to return or `yield*`: of a `Fail` for a message, and of the same object for an error.
 *
 * @from failure-core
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
 */
export function okOr<T, E extends Error>(value: T, error: E | (() => E)): Result<NonNullable<T>, E>;
export function okOr<T, R extends Reason>(
  value: T,
  reason: R | (() => R),
): Result<NonNullable<T>, ErrorFor<R>>;
export function okOr(value: unknown, reason: Reason | (() => Reason)): Result<unknown> {
  return value === null || value === undefined ? err(errorFor(reason, okOr, fromMessage)) : ok(value);
}
