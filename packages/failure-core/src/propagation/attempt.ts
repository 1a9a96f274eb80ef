import type {
  Converted,
  Position,
  Source,
  SyncOnly,
  SyncSource,
  ThenOf,
  ToError,
} from '../base/results/attempt-types.ts';
import type { AnyThenable, MaybePromise, Resolved } from '../base/results/promise-types.ts';
import type { Inferring } from '../base/values/advice.ts';
import { errorOf, started } from '../base/results/make-error.ts';
import type { AnyResult, Result } from '../base/results/result-types.ts';
import { err, ok, replacing } from '../base/results/result.ts';
import type { AsyncResult } from '../async/async-result-types.ts';
import { follow } from '../async/async-result.ts';
import { erase } from '../erased/failure.ts';

/**
 * Calls a function that may throw, and returns a `Result`. `toError` converts the thrown value to the error. Without
 * it, a thrown `Error` is the error, and any other value is wrapped in a `Failure`. For an async function, use
 * `attemptAsync`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { attempt } from 'failure-core';
 *
 * const key = attempt(() => decodeURIComponent('%'));
 * if (!key.ok) console.log(key.error.name);
 * // URIError
 * ```
 */
export function attempt<
  T,
  Delay = unknown,
  const E = Error,
  const Given = unknown,
  Rest extends [collection?: object] = [],
>(
  run: SyncSource<T, Delay>,
  toError?: ToError<E, Given> | NoInfer<Position<Given, Rest>>,
  ...rest: Rest
): Result<T, Converted<E, Given>>;
export function attempt(run: () => unknown, toError?: unknown, _collection?: unknown): AnyResult {
  try {
    return ok(run());
  } catch (thrown) {
    return replacing(thrown, err(errorOf(thrown, toError, attempt, erase)));
  }
}

/**
 * Like `attempt`, for a promise or a function that returns one. It also catches an exception that the function throws
 * before it returns its promise.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { attemptAsync, formatChain } from 'failure-core';
 *
 * const saved = await attemptAsync(Promise.reject(new Error('the disk is full'))).context('could not save');
 * if (!saved.ok) console.log(formatChain(saved.error));
 * // could not save: the disk is full
 * ```
 */
export function attemptAsync<
  T,
  const E = Error,
  const Given = unknown,
  Run = unknown,
  Rest extends [collection?: object] = [],
  Passed extends AnyThenable = never,
  Defer = never,
>(
  source: Source<T, Run, Passed, Defer>,
  toError?: ToError<E, Given> | NoInfer<Position<Given, Rest>>,
  ...rest: Rest
): AsyncResult<Resolved<T, Run | Passed, Defer>, Converted<E, Given>>;
export function attemptAsync(
  source: unknown,
  toError?: unknown,
  _collection?: unknown,
): AsyncResult<unknown, unknown> {
  return follow(started(source), ok, function step(thrown, boundary = step) {
    return replacing(thrown, err(errorOf(thrown, toError, boundary, erase)));
  });
}

/**
 * Wraps a function that may throw, so that each call returns a `Result` as `attempt` does. The wrapper has the same
 * parameters and `this`.
 *
 * @from failure-core
 */
export function attemptFn<
  This,
  A extends readonly unknown[],
  T,
  Delay = unknown,
  const E = Error,
  Given = unknown,
>(
  run: ((this: This, ...args: A) => T) & NoInfer<SyncOnly<ThenOf<T, Delay>, 'attemptAsyncFn'>>,
  toError?: ToError<E, Given>,
): (this: This, ...args: A) => Result<T, Converted<E, Given>>;
export function attemptFn(run: (...args: unknown[]) => unknown, toError?: unknown) {
  return function attempted(this: unknown, ...args: unknown[]): AnyResult {
    try {
      return ok(Reflect.apply(run, this, args));
    } catch (thrown) {
      return replacing(thrown, err(errorOf(thrown, toError, attempted, erase)));
    }
  };
}

/**
 * Like `attemptFn`, for a function that returns a promise. Each call returns an `AsyncResult`.
 *
 * @from failure-core
 */
export function attemptAsyncFn<
  This,
  A extends readonly unknown[],
  T,
  const E = Error,
  Given = unknown,
  Run = unknown,
  Defer = never,
>(
  run: ((this: This, ...args: A) => MaybePromise<T, Run, Defer>) & Inferring<Run>,
  toError?: ToError<E, Given>,
): (this: This, ...args: A) => AsyncResult<Resolved<T, Run, Defer>, Converted<E, Given>>;
export function attemptAsyncFn(run: (...args: unknown[]) => unknown, toError?: ToError<unknown>) {
  return function (this: unknown, ...args: unknown[]): AsyncResult<unknown, unknown> {
    // On an RPC method, `run.apply` would be one more remote property.
    return attemptAsync(() => Reflect.apply(run, this, args), toError);
  };
}
