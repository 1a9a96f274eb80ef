// Handles a `finally` or `using` block that fails while a generator is returning early with an error.
import type { AnyResult, Err } from './result-types.ts';

/**
 * The final result of a generator body that ended with `result`. `leaving` is the `Err` of an earlier failed `yield*`,
 * if its cleanup has just run. When both failed, the first error stays the cause, so that it is still the one that
 * matches, and the second is listed in `errors`.
 */
export const outcomeOf = <R extends AnyResult>(result: R, leaving?: Err<unknown>): R | Err<unknown> => {
  if (!leaving) return result;
  if (result.ok) return leaving;
  const both = leaving.context('clean-up failed') as Err<{ errors?: unknown[] }>; // The context of an Err is an Err.
  both.error.errors = [result.error];
  return both;
};

/**
 * The value to throw when a generator body has thrown. If it threw during the cleanup after a failed `yield*`, both
 * errors are kept.
 */
export const thrownOf = (thrown: unknown, leaving?: Err<unknown>): unknown =>
  leaving ? new AggregateError([thrown, leaving.error], 'clean-up failed') : thrown;
