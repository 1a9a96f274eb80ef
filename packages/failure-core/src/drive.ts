import { adopt } from './async-result.ts';
import { isResult } from './guards.ts';
import { read } from './properties.ts';
import type { AnyResult, Err } from './result-types.ts';
import { ok } from './result.ts';

export type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;
type Step = IteratorResult<unknown, unknown>;
type Outcome = AnyResult | Promise<AnyResult>;

/** Acts on a step of the body. `leaving` is the error of an early exit whose clean-up is running. */
const advance = (body: Body, { done, value }: Step, leaving?: Err<unknown>): Outcome => {
  const result = done
    ? isResult(value)
      ? value
      : ok(value)
    : (read(value, 'exit') as Err<unknown> | undefined);
  if (leaving && result?.ok === false) {
    // The first error stays the cause, so it is still what matches. The second goes along as a member.
    leaving = leaving.context('clean-up failed') as Err<unknown>;
    (leaving.error as { errors: unknown[] }).errors = [result.error];
  }
  if (done) return leaving ?? (result as AnyResult);

  leaving ??= result as Err<unknown> | undefined;
  const rethrow = (thrown: unknown) => {
    throw leaving ? new AggregateError([thrown, leaving.error], 'clean-up failed') : thrown;
  };
  let next;
  try {
    // Both calls resume the body, so its `finally` and `using` blocks run.
    next = result ? body.return(undefined) : body.throw(new TypeError('write yield*, not yield'));
  } catch (thrown) {
    return rethrow(thrown);
  }
  return drive(body, next, leaving, rethrow);
};

/** Runs a generator to its end. An `Ok` never suspends it, so success takes a single step. */
export const drive = (
  body: Body,
  next: Step | Promise<Step> = body.next(),
  leaving?: Err<unknown>,
  rethrow?: (thrown: unknown) => never,
): Outcome =>
  'then' in next
    ? adopt(next.then((step) => advance(body, step, leaving), rethrow))
    : advance(body, next, leaving);
