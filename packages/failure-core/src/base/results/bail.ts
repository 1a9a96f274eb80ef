import type { Expected, Mismatch, OnlyIf } from '../values/advice.ts';
import { Fail } from '../failures/fail.ts';
import type { Boundary } from '../values/hooks.ts';
import type { Err, Result } from './result-types.ts';
import { err, ok } from './result.ts';
import { display } from '../text/display.ts';
import { errorFor, type Reason, type ReasonAdvice } from './make-error.ts';

/** The error for a reason: a message becomes a `Fail`, and an `Error` is used as it is. */
type FailFor<R> = R extends string ? Fail : R;

const fromMessage = (message: unknown, boundary: Boundary): Fail =>
  new Fail('Failure', display(message), undefined, { boundary });

/**
 * Creates an `Err` to return or `yield*`. A message becomes a `Fail`, and an `Error` is used as it is.
 *
 * @from failure-core
 */
export function bail<E extends Error | Mismatch = Error, None extends OnlyIf<E, Error, None> = []>(
  error: E,
  ...none: None
): Err<E>;
export function bail<R extends Error | Expected<string, ReasonAdvice<R>>>(reason: R): Err<FailFor<R>>;
export function bail(reason: Reason): Err<Error> {
  return err(errorFor(reason, bail, fromMessage));
}

/**
 * Returns `Ok` if the condition is truthy, and otherwise `bail(reason)`. Pass a function to create the reason only when
 * it is needed.
 *
 * @from failure-core
 */
export function ensure<E extends Error | Mismatch = Error, None extends OnlyIf<E, Error, None> = []>(
  condition: unknown,
  error: E | (() => E),
  ...none: None
): Result<void, E>;
export function ensure<R extends Error | Expected<string, ReasonAdvice<R>>>(
  condition: unknown,
  reason: R | (() => R),
): Result<void, FailFor<R>>;
export function ensure(condition: unknown, reason: Reason | (() => Reason)): Result<void> {
  return condition ? ok() : err(errorFor(reason, ensure, fromMessage));
}

/**
 * Returns `ok(value)`, or `bail(reason)` if the value is `null` or `undefined`. Other falsy values, such as `0` and
 * `''`, are `Ok`.
 */
export function okOr<T, E extends Error | Mismatch = Error, None extends OnlyIf<E, Error, None> = []>(
  value: T,
  error: E | (() => E),
  ...none: None
): Result<NonNullable<T>, E>;
export function okOr<T, R extends Error | Expected<string, ReasonAdvice<R>>>(
  value: T,
  reason: R | (() => R),
): Result<NonNullable<T>, FailFor<R>>;
export function okOr(value: unknown, reason: Reason | (() => Reason)): Result<unknown> {
  return value === null || value === undefined ? err(errorFor(reason, okOr, fromMessage)) : ok(value);
}
