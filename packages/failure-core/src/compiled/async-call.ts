// Return traces for a `genFn` body that was compiled to an async function. The engine makes the promise of such a
// function, so the body calls `exit` to report that it is about to return an `Err`.
import type { AsyncResult } from '../index.ts';
import { errOf, isOwnOk, onErr } from './traces/outcomes.ts';
import { PendingTrace } from './traces/pending.ts';
import { store } from './traces/store.ts';
import { type AnyResult, lift } from './yields.ts';

/** Creates the trace state for one call of an async body. The returned object is only for `exit` and `liftCall`. */
export const enter = (): object => new PendingTrace();

/**
 * Returns an async body's outcome unchanged. If it is an `Err`, first records the trace steps that callers have queued.
 */
export const exit = (call: object | undefined, outcome: unknown): unknown => {
  if (!call || isOwnOk(outcome)) return outcome;
  const failed = errOf(outcome);
  if (failed) (call as PendingTrace).fail(failed);
  else onErr(outcome, (later) => (call as PendingTrace).fail(later));
  return outcome;
};

/** Like `lift`, but also attaches the call's trace state to the promise, so that callers can queue trace steps. */
export const liftCall = (call: object, promise: Promise<AnyResult>): AsyncResult<unknown, unknown> => {
  store.pending.add(promise, call as PendingTrace);
  return lift(promise);
};

type AsyncBody = (this: unknown, ...args: unknown[]) => Promise<AnyResult>;

/** The call that `defineAsync` is starting. The first statement of the body takes it from here, with `current`. */
let starting: object | undefined;

/**
 * Returns the trace state of the `defineAsync` call that is starting, or `undefined` if the body was called directly.
 */
export const current = (): object | undefined => {
  const call = starting;
  starting = undefined;
  return call;
};

/** The compiled form of `genFn` for an async body whose parameters have no defaults or destructuring. */
export const defineAsync = (body: AsyncBody): unknown => {
  const withBody = (defined: AsyncBody) => {
    store.bodies.add(defined, body);
    return defined;
  };
  return withBody(function (...args) {
    const call = (starting = enter());
    return liftCall(call, body.apply(this, args));
  });
};

/**
 * Returns the body of a `defineAsync` function. A compiled `yield*` calls it directly, to avoid creating an
 * `AsyncResult`.
 */
export const bodyOf = (callee: unknown): unknown =>
  typeof callee === 'function' ? store.bodies.get(callee) : undefined;
