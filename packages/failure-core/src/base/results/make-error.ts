// How the attempts and `bail` get their error. Where there is none yet, the base makes a `Fail` and the full entry a
// `Failure`, so each function takes that step as a parameter.
import { isError } from '../values/guards.ts';
import type { Boundary } from '../values/hooks.ts';
import { isCallable } from './callable.ts';
import type { AnyResult } from './result-types.ts';
import { err, replacing } from './result.ts';
import type { ToError } from './attempt-types.ts';

/** Makes a failure of a value that is no error. */
type MakeFailure = (value: unknown, boundary: Boundary) => Error;

/** The error of an attempt that has thrown. */
export const errorOf = (
  thrown: unknown,
  toError: unknown,
  boundary: Boundary,
  make: MakeFailure,
): unknown => {
  if (typeof toError === 'function') return (toError as ToError<unknown>)(thrown);
  return isError(thrown) ? thrown : make(thrown, boundary);
};

// This is separate from `errorOf` so that no caller ends in a call of that. JavaScriptCore drops the frame of a
// function that makes a tail call, and a backtrace needs that frame to know where to start.
export const failed = (error: unknown, thrown: unknown): AnyResult => replacing(thrown, err(error));

/** The promise of an async attempt, which also rejects if its function throws at once. */
export const started = (source: unknown): Promise<unknown> =>
  new Promise((resolve) => resolve(isCallable(source) ? source() : source));

/** Why `bail`, `ensure` or `okOr` fails: a message or an error. */
export type Reason = string | Error;

/** The error for a reason, or for a function that gives one. */
export const errorFor = (reason: Reason | (() => Reason), boundary: Boundary, make: MakeFailure): Error => {
  const given = typeof reason === 'function' ? reason() : reason;
  return isError(given) ? given : make(given, boundary);
};
