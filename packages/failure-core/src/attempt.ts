import type { AsyncResult } from './async-result-types.ts';
import { adopt } from './async-result.ts';
import { erase } from './failure.ts';
import { isError } from './guards.ts';
import type { Result } from './result-types.ts';
import { err, ok } from './result.ts';

/** Extra arguments that nobody can supply, when the function returns a promise. */
type SyncOnly<Then> = [Then] extends [(...args: never) => unknown]
  ? [Then] extends [never]
    ? []
    : 0 extends 1 & Then
      ? []
      : [useAttemptAsyncForAnAsyncFunction: never]
  : [];

/**
 * Runs a function that may throw. A thrown `Error` is the `Err` as it is, and any other thrown value
 * comes in a `Failure`. For an async function, use `attemptAsync`.
 */
export function attempt<T, Then = never>(
  run: (() => T) & (() => { then: Then } | {} | null | undefined | void | unknown),
  ...check: SyncOnly<Then>
): Result<T>;
export function attempt(run: () => unknown): Result<unknown> {
  try {
    return ok(run());
  } catch (thrown) {
    return err(isError(thrown) ? thrown : erase(thrown, attempt));
  }
}

/** As `attempt`, for a promise or a function that gives one. It catches a throw before the promise too. */
export function attemptAsync<T>(source: PromiseLike<T> | (() => T | PromiseLike<T>)): AsyncResult<T> {
  return adopt(
    new Promise((resolve) => {
      resolve(typeof source === 'function' ? source() : source);
    }).then(ok, function caught(thrown: unknown) {
      return err(isError(thrown) ? thrown : erase(thrown, caught));
    }),
  );
}
