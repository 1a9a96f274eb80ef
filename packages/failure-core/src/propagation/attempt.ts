import { isError } from 'failure-readers';
import type { AsyncResult } from '../results/async-result-types.ts';
import { adopt } from '../results/async-result.ts';
import type { Result } from '../results/result-types.ts';
import { err, ok } from '../results/result.ts';
import { erase } from './failure.ts';

/**
 * The `then` of `T`, or `never`. As with `Sides` in gen.ts, it is inferred so that it resolves in generic
 * code, and `Delay` is there only to put the inference off until the call.
 */
type ThenOf<T, Delay> = Delay & { value: T | { then: never } } extends {
  value: { then: infer Then } | infer _Other;
}
  ? Then
  : never;

/** Nothing for a sync function. For an async one, a message that no function is assignable to. */
type SyncOnly<Then> = unknown extends Then
  ? unknown
  : [Extract<Then, (...args: never) => unknown>] extends [never]
    ? unknown
    : 'use attemptAsync for a function that returns a promise';

/**
 * Runs a function that may throw. A thrown `Error` is the `Err` as it is, and any other thrown value
 * comes in a `Failure`. For an async function, use `attemptAsync`.
 */
export function attempt<T, Delay = unknown>(run: (() => T) & NoInfer<SyncOnly<ThenOf<T, Delay>>>): Result<T>;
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
