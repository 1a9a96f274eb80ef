// The helpers that `yield*` and `return` compile to.
import { outcomeOf, thrownOf } from '../base/results/cleanup.ts';
import type { AnyResult } from '../base/results/result-types.ts';
import type { Readable } from '../base/values/properties.ts';
import { RESULT } from '../base/values/protocol.ts';
import { asyncResult, type AsyncResult, type Err, gen, isResult, ok } from '../index.ts';

export type { AnyResult };

/** The state of one call of a body with cleanup code. `leaving` is the `Err` being returned while that code runs. */
export interface Run {
  leaving: Err<unknown> | undefined;
}

type Caught = { thrown: unknown } | undefined;

// V8 treats a `const` of this module as a constant, but loads and checks an import at every use.
const RESULT_ROLE = RESULT;

// `isResult` is not used here, because it sees every kind of value in a program and so V8 cannot specialise it.
const isPlainResult = (operand: unknown): operand is AnyResult =>
  (operand as Readable)?.['~role'] === RESULT_ROLE;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (typeof value === 'object' || typeof value === 'function') &&
  typeof (value as Readable)?.then === 'function';

/** Whether a value is an `AsyncResult`, including one from another copy of this package. */
export const isAsync = (value: unknown): value is AsyncResult<unknown, unknown> =>
  typeof (value as Readable)?.wrapErr === 'function' && isThenable(value);

/** Records that a failed `yield*` is returning early from a body with cleanup code. */
export const leave = (run: Run, exit: Err<unknown>): void => {
  run.leaving = outcomeOf(exit, run.leaving);
};

/**
 * Returns the result of a helper generator, or rethrows its exception. It has both a result and an exception if its
 * cleanup code threw after a failed `yield*`.
 */
function settle(result: AnyResult, caught: Caught, run: Run | undefined): AnyResult {
  if (!caught) return result;
  if (result.ok) throw caught.thrown;
  if (!run) throw thrownOf(caught.thrown, result);
  leave(run, result);
  throw caught.thrown;
}

function delegate(helper: Iterable<never>, run: Run | undefined): AnyResult {
  let caught: Caught;
  const result = gen(function* () {
    try {
      return ok<unknown>(yield* helper);
    } catch (thrown) {
      caught = { thrown };
    }
  });
  return settle(result, caught, run);
}

function delegateAsync(helper: AsyncIterable<never>, run: Run | undefined): Promise<AnyResult> {
  let caught: Caught;
  return gen(async function* () {
    try {
      return ok<unknown>(yield* helper);
    } catch (thrown) {
      caught = { thrown };
    }
  }).then((result) => settle(result, caught, run));
}

/** Converts the operand of a `yield*` to a result. A helper generator is run to completion. */
export const step = (operand: unknown, run?: Run): AnyResult =>
  isPlainResult(operand) ? operand : delegate(operand as Iterable<never>, run);

/** Like `step`, for an async body. As `yield*` does there, it also awaits a promise inside an `Ok`. */
export const stepAsync = (operand: unknown, run?: Run): AnyResult | Promise<AnyResult> => {
  if (isPlainResult(operand) && !(operand.ok && isThenable(operand.value))) return operand;
  if (isAsync(operand)) return operand;
  return delegateAsync(operand as AsyncIterable<never>, run);
};

/** Converts a body's return value to a result: wraps it in `Ok`, unless it is already a result. */
export const finish = (value?: unknown): AnyResult => {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && isResult(value) ? value : ok(value);
};

/** Like `finish`, for an async body. A returned promise is awaited first. */
export const finishAsync = (value?: unknown): AnyResult | Promise<AnyResult> =>
  isThenable(value) ? Promise.resolve(value).then(finish) : finish(value);

let known: { type: unknown; withMethods: object } | undefined;

/**
 * Turns a promise into an `AsyncResult` in place, so nothing else may hold it. Unlike `asyncResult`, it avoids a second
 * promise.
 */
export const lift = (promise: Promise<AnyResult>): AsyncResult<unknown, unknown> => {
  if (known && promise.constructor === known.type) {
    return Object.setPrototypeOf(promise, known.withMethods) as AsyncResult<unknown, unknown>;
  }
  const lifted = asyncResult(promise);
  known = { type: lifted.constructor, withMethods: Object.getPrototypeOf(lifted) as object };
  return lifted;
};
