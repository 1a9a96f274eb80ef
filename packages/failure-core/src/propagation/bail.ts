import { isError } from 'failure-internal';
import type { Boundary } from '../printing/backtrace.ts';
import type { Err, Result } from '../results/result-types.ts';
import { err, ok } from '../results/result.ts';
import { erase, type Failure, forMessage } from './failure.ts';

type Reason = string | Error;

/** The error that a reason gives: a `Failure` for a message, and an error as it is. */
type Raised<R> = R extends string ? Failure : R;

const raise = (reason: Reason | (() => Reason), boundary: Boundary): Error => {
  const given = typeof reason === 'function' ? reason() : reason;
  return isError(given) ? given : erase(forMessage(given, boundary), boundary);
};

/**
 * An `Err` to return or `yield*`: of a `Failure` for a message, and of the same object for an error.
 *
 * @from failure-core
 */
export function bail<E extends Error>(error: E): Err<E>;
export function bail<R extends Reason>(reason: R): Err<Raised<R>>;
export function bail(reason: Reason): Err<Error> {
  return err(raise(reason, bail));
}

/**
 * `Ok` when the condition is truthy, else what `bail(reason)` gives. A function builds the reason lazily.
 *
 * @from failure-core
 */
export function ensure<E extends Error>(condition: unknown, error: E | (() => E)): Result<void, E>;
export function ensure<R extends Reason>(condition: unknown, reason: R | (() => R)): Result<void, Raised<R>>;
export function ensure(condition: unknown, reason: Reason | (() => Reason)): Result<void> {
  return condition ? ok() : err(raise(reason, ensure));
}

/** The value, unless it is `null` or `undefined`: then what `bail(reason)` gives. `0` and `''` are values. */
export function okOr<T, E extends Error>(value: T, error: E | (() => E)): Result<NonNullable<T>, E>;
export function okOr<T, R extends Reason>(value: T, reason: R | (() => R)): Result<NonNullable<T>, Raised<R>>;
export function okOr(value: unknown, reason: Reason | (() => Reason)): Result<unknown> {
  return value === null || value === undefined ? err(raise(reason, okOr)) : ok(value);
}
