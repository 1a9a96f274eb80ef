// What an early exit becomes when the `finally` or `using` that runs on the way out fails too.
import type { AnyResult, Err } from '../results/result-types.ts';

/**
 * The outcome of a body that has come to `result`, given the early exit that it was `leaving` by, if any.
 * The first error stays the cause, so it is still what matches. The second goes along as a member.
 */
export const outcomeOf = <R extends AnyResult>(result: R, leaving?: Err<unknown>): R | Err<unknown> => {
  if (!leaving) return result;
  if (result.ok) return leaving;
  const both = leaving.context('clean-up failed') as Err<{ errors?: unknown[] }>; // The context of an Err is an Err.
  both.error.errors = [result.error];
  return both;
};

/** What to throw for a body that has thrown, given the early exit that it was `leaving` by, if any. */
export const thrownOf = (thrown: unknown, leaving?: Err<unknown>): unknown =>
  leaving ? new AggregateError([thrown, leaving.error], 'clean-up failed') : thrown;
