// What compiled code calls to record a return trace. Each gives back what it was given.
import type { Err } from 'failure-core';
import type { AnyResult } from './steps.ts';
import type { Place } from './store.ts';
import { catching, forwarding, passing, record, type Route, starting } from './trace.ts';
import { now } from './tracer.ts';
import { isOwnOk, kindOf, onErr, watchOf } from './watch.ts';

/** Records a place if a result fails, now or later. Anything else is left alone. */
const recordFor = <T>(outcome: T, route: Route, place: Place, since: number): T => {
  const kind = kindOf(outcome);
  if (kind === 'ours') watchOf(outcome as object).add(route, place, since);
  else if (kind === 'result' && !(outcome as AnyResult).ok)
    record((outcome as Err<unknown>).error, route, place, since);
  return outcome;
};

/** The same where the outcome is about to be awaited, so that any promise will do. */
const recordAwaited = <T>(outcome: T, place: Place, since: number): T => {
  if (kindOf(outcome) === 'result') return recordFor(outcome, passing, place, since);
  onErr(outcome, ({ error }) => record(error, passing, place, since));
  return outcome;
};

/** Where an error is made and becomes an `Err`: `err`, `bail`, `ensure` or `okOr`. */
export const origin = (result: AnyResult, place: Place): unknown =>
  result.ok ? result : recordFor(result, starting, place, now());

/** The same for an error that was taken out of another result, as in `err(result.error)`. */
export const forward = (result: AnyResult, place: Place): unknown =>
  result.ok ? result : recordFor(result, forwarding, place, now());

/** Where an error that may have been thrown becomes an `Err`, as in `attempt` or a `catch`. */
export const caught = (since: number, result: unknown, place: Place): unknown =>
  recordFor(result, catching, place, since);

/** The same for each call of a function that `attemptFn` or `attemptAsyncFn` made. */
export const caughtBy = (attempted: (...args: unknown[]) => unknown, place: Place) =>
  function (this: unknown, ...args: unknown[]): unknown {
    return caught(now(), attempted.apply(this, args), place);
  };

/** A compiled `yield*` that has failed. */
export const pass = (exit: Err<unknown>, place: Place, since: number): Err<unknown> => {
  record(exit.error, passing, place, since);
  return exit;
};

/** The operand of a `yield*` in a body that is still a generator. */
export const watch = (operand: unknown, place: Place, since: number): unknown =>
  kindOf(operand) === 'promise' ? operand : recordAwaited(operand, place, since);

/** What a function returns. `since` comes first, so that it can be read in the same call. */
export const back = <T>(since: number, value: T, place: Place): T =>
  isOwnOk(value) ? value : recordFor(value, passing, place, since);

/** What an async function returns, and so waits for. */
export const backAsync = <T>(since: number, value: T, place: Place): T => recordAwaited(value, place, since);
