// What compiled code calls to record a return trace. Each gives back what it was given. `since` is what `now` gave at
// the start of the call, and `flags` is a sum of those in internal/names/flags.ts.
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

/** The same where the outcome is about to be awaited, so that any promise will do. */
const recordAwaited = <T>(outcome: T, location: Location, since: number, flags = 0): T => {
  if (kindOf(outcome) === 'result') return recordFor(outcome, passing, location, since, flags);
  onErr(outcome, (failed) => record(failed, passing, location, since, flags | IN_ASYNC_FUNCTION));
  return outcome;
};

/** Where an error is constructed and becomes an `Err`, as in `err(new NotFound())` or `bail('…')`. */
export const origin = (result: AnyResult, location: Location, since?: number): unknown =>
  result.ok ? result : recordFor(result, starting, location, since ?? now());

/** Where a handler puts the error of another result into a new `Err`, as in `orElse((error) => err(error))`. */
export const forward = (result: AnyResult, location: Location): unknown =>
  result.ok ? result : recordFor(result, forwarding, location, now());

/** Where an error that already exists becomes an `Err`, as in `attempt(…)` or `err(last)`. */
export const caught = (since: number, result: unknown, location: Location, flags?: number): unknown =>
  isOwnOk(result) ? result : recordFor(result, adopting, location, since, flags);

/** The same for each call of a function that `attemptFn` or `attemptAsyncFn` made. */
export const caughtBy = (attempted: (...args: unknown[]) => unknown, location: Location) =>
  function (this: unknown, ...args: unknown[]): unknown {
    return caught(now(), attempted.apply(this, args), location);
  };

/** A compiled `yield*` that has failed. */
export const pass = (exit: Err<unknown>, location: Location, since: number, flags = 0): Err<unknown> => {
  record(exit, passing, location, since, flags);
  return exit;
};

/** The operand of a `yield*` in a body that is still a generator. */
export const watch = (operand: unknown, location: Location, since: number, flags?: number): unknown =>
  kindOf(operand) === 'promise' ? operand : recordAwaited(operand, location, since, flags);

/** What a function returns, or a step of a chain gives. `since` comes first, so that it can be read in the same call. */
export const back = <T>(since: number, value: T, location: Location, flags?: number): T =>
  typeof value !== 'object' || isOwnOk(value) ? value : recordFor(value, passing, location, since, flags);

/** What an async function returns, and so waits for. */
export const backAsync = <T>(since: number, value: T, location: Location, flags?: number): T =>
  recordAwaited(value, location, since, flags);
