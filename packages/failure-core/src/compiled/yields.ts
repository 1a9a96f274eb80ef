// What `yield*` and `return` become.
import { outcomeOf, thrownOf } from '../base/results/cleanup.ts';
import type { Readable } from '../base/values/properties.ts';
import { RESULT } from '../base/values/protocol.ts';
import { asyncResult, type AsyncResult, type Err, gen, isResult, ok, type Result } from '../index.ts';

export type AnyResult = Result<unknown, unknown>;

/** One call of a body that has clean-up. `leaving` is the early exit whose clean-up is running, if any. */
export interface Run {
  leaving: Err<unknown> | undefined;
}

type Caught = { thrown: unknown } | undefined;

// V8 treats a `const` of this module as a constant, but loads and checks an import at every use.
const RESULT_ROLE = RESULT;

// Not `isResult`, which meets every kind of value in a program, so that V8 cannot specialise it.
const isPlainResult = (operand: unknown): operand is AnyResult =>
  (operand as Readable)?.['~role'] === RESULT_ROLE;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (typeof value === 'object' || typeof value === 'function') &&
  typeof (value as Readable)?.then === 'function';

/** Whether a value is an `AsyncResult`, of any copy of the package. */
export const isAsync = (value: unknown): value is AsyncResult<unknown, unknown> =>
  typeof (value as Readable)?.wrapErr === 'function' && isThenable(value);

/** Notes that a body with clean-up is leaving by a failed `yield*`. */
export const leave = (run: Run, exit: Err<unknown>): void => {
  run.leaving = outcomeOf(exit, run.leaving);
};

/**
 * The result of a helper generator, or else throws what it threw. It has done both if its clean-up threw after a failed
 * `yield*`.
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

/** The result for the operand of a `yield*`. A helper generator is run to its end. */
export const step = (operand: unknown, run?: Run): AnyResult =>
  isPlainResult(operand) ? operand : delegate(operand as Iterable<never>, run);

/** What to await for a `yield*` in an async body. There the language also waits for a promise inside an `Ok`. */
export const stepAsync = (operand: unknown, run?: Run): AnyResult | Promise<AnyResult> => {
  if (isPlainResult(operand) && !(operand.ok && isThenable(operand.value))) return operand;
  if (isAsync(operand)) return operand;
  return delegateAsync(operand as AsyncIterable<never>, run);
};

/** The result of a body that returns a value. */
export const finish = (value?: unknown): AnyResult => {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && isResult(value) ? value : ok(value);
};

/** The same for an async body, which waits for what it returns. */
export const finishAsync = (value?: unknown): AnyResult | Promise<AnyResult> =>
  isThenable(value) ? Promise.resolve(value).then(finish) : finish(value);

let known: { type: unknown; withMethods: object } | undefined;

/** Makes an `AsyncResult` of a promise that nobody else holds. Unlike `asyncResult`, it adds no second promise. */
export const lift = (promise: Promise<AnyResult>): AsyncResult<unknown, unknown> => {
  if (known && promise.constructor === known.type) {
    return Object.setPrototypeOf(promise, known.withMethods) as AsyncResult<unknown, unknown>;
  }
  const lifted = asyncResult(promise);
  known = { type: lifted.constructor, withMethods: Object.getPrototypeOf(lifted) as object };
  return lifted;
};
