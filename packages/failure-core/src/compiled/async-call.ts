// One call of a compiled async body. Its promise is the engine's, so the body itself tells the watch of its outcome.
import type { AsyncResult } from 'failure-core';
import { type AnyResult, lift } from './steps.ts';
import { store } from './store.ts';
import { failedOf, isOwnOk, onErr, Watch } from './watch.ts';

/** Starts a call. Only `exit` and `liftCall` look inside what it gives. */
export const enter = (): object => new Watch();

/** What the body returns. */
export const exit = (call: object | undefined, outcome: unknown): unknown => {
  if (!call || isOwnOk(outcome)) return outcome;
  const failed = failedOf(outcome);
  if (failed) (call as Watch).fail(failed);
  else onErr(outcome, (later) => (call as Watch).fail(later));
  return outcome;
};

/** `lift`, for the promise of the body. */
export const liftCall = (call: object, promise: Promise<AnyResult>): AsyncResult<unknown, unknown> => {
  store.notes.set(promise, call);
  return lift(promise);
};

type AsyncBody = (this: unknown, ...args: unknown[]) => Promise<AnyResult>;

/** Handed from `defineAsync` to the first statement of its body. */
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
    store.notes.set(defined, body);
    return defined;
  };
  return withBody(function (...args) {
    const call = (starting = enter());
    return liftCall(call, body.apply(this, args));
  });
};

/** The body of a function from `defineAsync`. A `yield*` awaits that, and so saves making an `AsyncResult`. */
export const bodyOf = (callee: unknown): unknown =>
  typeof callee === 'function' ? store.notes.get(callee) : undefined;
