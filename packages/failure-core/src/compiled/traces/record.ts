// The functions that compiled code calls to record a return trace. Each returns its input unchanged, except `caughtBy`.
// `since` is the value of `now()` at the start of the call, and `flags` combines the flags in internal/names/flags.ts.
import { IN_ASYNC_FUNCTION } from 'failure-names';
import type { Err } from '../../index.ts';
import type { AnyResult } from '../yields.ts';
import { isOwnOk, kindOf, onErr } from './outcomes.ts';
import { pendingTraceOf } from './pending.ts';
import { adopting, forwarding, passing, starting } from './recorders.ts';
import { record, type Recorder } from './steps.ts';
import type { Location } from './store.ts';
import { now } from './tracer.ts';

/** Records a step if a result fails, now or later. Anything else is left alone. */
const recordFor = <T>(outcome: T, recorder: Recorder, location: Location, since: number, flags = 0): T => {
  const kind = kindOf(outcome);
  if (kind === 'asyncResult') pendingTraceOf(outcome as object).add(recorder, location, since, flags);
  else if (kind === 'result' && !(outcome as AnyResult).ok)
    record(outcome as Err<unknown>, recorder, location, since, flags);
  return outcome;
};

/** Like `recordFor`, for an outcome that is about to be awaited. That makes it safe to listen to any promise. */
const recordAwaited = <T>(outcome: T, location: Location, since: number, flags = 0): T => {
  if (kindOf(outcome) === 'result') return recordFor(outcome, passing, location, since, flags);
  onErr(outcome, (failed) => record(failed, passing, location, since, flags | IN_ASYNC_FUNCTION));
  return outcome;
};

/** Records where a new error becomes an `Err`, as in `err(new NotFound())` or `bail('…')`. */
export const origin = (result: AnyResult, location: Location, since?: number): unknown =>
  result.ok ? result : recordFor(result, starting, location, since ?? now());

/** Records where a handler puts another result's error in a new `Err`, as in `orElse((error) => err(error))`. */
export const forward = (result: AnyResult, location: Location): unknown =>
  result.ok ? result : recordFor(result, forwarding, location, now());

/** Records where an existing error becomes an `Err`, as in `attempt(…)` or `err(last)`. */
export const caught = (since: number, result: unknown, location: Location, flags?: number): unknown =>
  isOwnOk(result) ? result : recordFor(result, adopting, location, since, flags);

/** Wraps a function from `attemptFn` or `attemptAsyncFn`, so that each call goes through `caught`. */
export const caughtBy = (attempted: (...args: unknown[]) => unknown, location: Location) =>
  function (this: unknown, ...args: unknown[]): unknown {
    return caught(now(), attempted.apply(this, args), location);
  };

/** Records the location of a compiled `yield*` that failed. */
export const pass = (exit: Err<unknown>, location: Location, since: number, flags = 0): Err<unknown> => {
  record(exit, passing, location, since, flags);
  return exit;
};

/** Records the location of a `yield*` if its operand fails, in a body that is still a generator. */
export const watch = (operand: unknown, location: Location, since: number, flags?: number): unknown =>
  kindOf(operand) === 'promise' ? operand : recordAwaited(operand, location, since, flags);

/**
 * Records the location of a `return` or of a step in a method chain, if its value fails. `since` is the first parameter
 * so that an inline `now()` runs before the value is evaluated.
 */
export const back = <T>(since: number, value: T, location: Location, flags?: number): T =>
  typeof value !== 'object' || isOwnOk(value) ? value : recordFor(value, passing, location, since, flags);

/** Like `back`, for the return value of an async function, which may be any promise. */
export const backAsync = <T>(since: number, value: T, location: Location, flags?: number): T =>
  recordAwaited(value, location, since, flags);
