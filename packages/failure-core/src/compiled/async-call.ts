// One call of a compiled async body. Its promise is the engine's, so the body itself tells the watch of its outcome.
import type { AsyncResult } from 'failure-core';
import { type AnyResult, lift } from './steps.ts';
import { store } from './store.ts';
import { failedOf, onErr, Watch } from './watch.ts';

/** Starts a call. Only `exit` and `liftCall` look inside what it gives. */
export const enter = (): object => new Watch();

/** What the body returns. */
export const exit = (call: object, outcome: unknown): unknown => {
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
