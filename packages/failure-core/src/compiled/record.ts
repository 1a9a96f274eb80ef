// What compiled code calls to record a return trace. Each gives back what it was given, or its equal.
import { type Err, isResult } from 'failure-core';
import { CONTEXT, FAIL, FAILURE, roleOf } from 'failure-readers';
import { plugIn } from './return-trace.ts';
import { type AnyResult, isAsync, lift } from './steps.ts';
import { beneath, extend, isObject, now, type Place, type Trace, Traced, traceOf } from './trace.ts';

/** Gives an error its next trace. `since` is when the call that records began. */
type Route = (error: object, place: Place, since: number) => Trace;

/** Whether an error is a `{ backtrace: false }` failure, bare, erased or under context. */
const isQuiet = (error: unknown, depth = 0): boolean => {
  const role = roleOf(error);
  if (role === FAIL)
    return (error as { constructor: { backtrace?: boolean } }).constructor.backtrace === false;
  return (
    (role === CONTEXT || role === FAILURE) && depth < 100 && isQuiet(beneath(error as object), depth + 1)
  );
};

/** Whatever trace the error itself has is from an earlier use of it. That of its cause goes on. */
const starting: Route = (error, place) => extend(traceOf(beneath(error)), place, true);

const forwarding: Route = (error, place) => traceOf(error) ?? extend(undefined, place, true);

/** An error that compiled code threw during the attempt, as `orThrow` does, keeps its trace. */
const catching: Route = (error, place, since) => {
  const trace = Traced.own(error);
  return trace && trace.time > since ? extend(trace, place, false) : starting(error, place, since);
};

/** A result that is older than this call has been used before, so only its origin is still true. */
const passing: Route = (error, place, since) => {
  let trace = traceOf(error);
  if (trace && trace.time <= since) while (trace && !trace.isOrigin) trace = trace.earlier;
  return extend(trace, place, false);
};

const record = (error: unknown, route: Route, place: Place, since: number): void => {
  if (!isObject(error)) return;
  try {
    const trace = route(error, place, since);
    // A trace that goes on has begun at an error that is not quiet.
    if (!trace.earlier && isQuiet(error)) return;
    plugIn();
    Traced.set(error, trace);
  } catch {
    // A getter or proxy that throws. The error matters more than its trace.
  }
};

/** Records a place if a result fails, now or later. Anything that is no result is left alone. */
const recordFor = (result: unknown, route: Route, place: Place, since: number): unknown => {
  if (isResult(result)) {
    if (!result.ok) record(result.error, route, place, since);
    return result;
  }
  return isAsync(result) ? recordLater(result, route, place, since) : result;
};

const recordLater = (pending: Promise<AnyResult>, route: Route, place: Place, since: number) =>
  lift(pending.then((result) => recordFor(result, route, place, since) as AnyResult));

/** Where an error became an `Err`: `err`, `bail`, `ensure` or `okOr`. */
export const origin = (result: AnyResult, place: Place): unknown =>
  result.ok ? result : recordFor(result, starting, place, 0);

/** The same for an error that was taken out of another result, as in `err(result.error)`. */
export const forward = (result: AnyResult, place: Place): unknown =>
  result.ok ? result : recordFor(result, forwarding, place, 0);

/** Where `attempt` or `attemptAsync` caught an error. */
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
  recordFor(operand, passing, place, since);
