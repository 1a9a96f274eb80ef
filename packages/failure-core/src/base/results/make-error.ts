// Creates the errors of `attempt`, `bail` and their relatives. For a value that is not an `Error`, `mini` creates a `Fail`
// and the full entry creates a `Failure`, so each function takes that step as a parameter.
import type { Inline } from '../values/advice.ts';
import { isError } from '../values/guards.ts';
import type { Boundary } from '../values/hooks.ts';
import { isCallable } from './callable.ts';
import type { ToError } from './attempt-types.ts';

/** Creates a failure from a value that is not an `Error`. */
type MakeFailure = (value: unknown, boundary: Boundary) => Error;

/**
 * The error of an attempt that has thrown. Do not call this in tail position: JavaScriptCore would drop the caller's
 * frame, and a backtrace needs the frame of `attempt` to know where to start.
 */
export const errorOf = (
  thrown: unknown,
  toError: unknown,
  boundary: Boundary,
  make: MakeFailure,
): unknown => {
  if (typeof toError === 'function') return (toError as ToError<unknown>)(thrown);
  return isError(thrown) ? thrown : make(thrown, boundary);
};

/** The promise of an async attempt. It also rejects if the function throws synchronously. */
export const started = (source: unknown): Promise<unknown> =>
  new Promise((resolve) => resolve(isCallable(source) ? source() : source));

/** Why `bail`, `ensure` or `okOr` fails: a message or an error. */
export type Reason = Inline<string | Error>;

export type ReasonAdvice<R> = R extends abstract new (...args: never) => unknown
  ? 'this is a class: create an instance with new'
  : R extends PromiseLike<unknown>
    ? 'the reason cannot be a promise: pass a message or an Error'
    : 'pass a message or an Error, or use err() for any other value';

/** The error for a reason, or for a function that returns one. */
export const errorFor = (reason: Reason | (() => Reason), boundary: Boundary, make: MakeFailure): Error => {
  const given = typeof reason === 'function' ? reason() : reason;
  return isError(given) ? given : make(given, boundary);
};
