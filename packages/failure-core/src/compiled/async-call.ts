// Return traces for a `genFn` body that was compiled to an async function. The engine makes the promise of such a
// function, so the body calls `exit` to report that it is about to return an `Err`.
import type { AsyncResult } from '../index.ts';
import { errOf, isOwnOk, onErr } from './traces/outcomes.ts';
import { PendingTrace } from './traces/pending.ts';
import { store } from './traces/store.ts';
import { type AnyResult, lift } from './yields.ts';

/** Starts a call. Only `exit` and `liftCall` look inside what it gives. */
export const enter = (): object => new PendingTrace();

/** Wraps what the body returns, and records the steps that were waiting if that is an `Err`. */
export const exit = (call: object | undefined, outcome: unknown): unknown => {
  if (!call || isOwnOk(outcome)) return outcome;
  const failed = errOf(outcome);
  if (failed) (call as PendingTrace).fail(failed);
  else onErr(outcome, (later) => (call as PendingTrace).fail(later));
  return outcome;
};

/** `lift`, for the promise of the body. */
export const liftCall = (call: object, promise: Promise<AnyResult>): AsyncResult<unknown, unknown> => {
  store.pending.add(promise, call as PendingTrace);
  return lift(promise);
};

type AsyncBody = (this: unknown, ...args: unknown[]) => Promise<AnyResult>;

/** The call that `defineAsync` is starting. The first statement of the body takes it from here, with `current`. */
let starting: object | undefined;

/** The call that a body of `defineAsync` is in. It has none if compiled code has called it directly. */
export const current = (): object | undefined => {
  const call = starting;
  starting = undefined;
  return call;
};

/** `genFn`, for an async body whose parameters run no code. */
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

/** The body of a function from `defineAsync`. A `yield*` awaits that, and so saves making an `AsyncResult`. */
export const bodyOf = (callee: unknown): unknown =>
  typeof callee === 'function' ? store.bodies.get(callee) : undefined;
