// Runs the generator of `genFn`, `gen` and `fallible`, which is called the "body". A `yield*` of an `Ok` gives the
// value without suspending the body. A `yield*` of an `Err` yields `{ exit }`, and the body is then closed.
import { hooks } from '../values/hooks.ts';
import { read } from '../values/properties.ts';
import type { AnyResult, Err } from './result-types.ts';
import { isResult, ok } from './result.ts';
import { outcomeOf, thrownOf } from './cleanup.ts';

export type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;
export type AnyBody = (this: unknown, ...args: unknown[]) => Body;
export type Outcome = AnyResult | Promise<AnyResult>;
type Step = IteratorResult<unknown, unknown>;
/** The `Err` of a failed `yield*`, while the clean-up that follows it is running. */
type Leaving = Err<unknown> | undefined;

/** Resumes a body that has yielded, so that its `finally` and `using` blocks run. */
const close = (body: Body, yielded: unknown, earlier: Leaving): Outcome => {
  const exit = read(yielded, 'exit') as Leaving;
  const leaving = exit ? outcomeOf(exit, earlier) : earlier;
  const rethrow = (thrown: unknown) => {
    throw thrownOf(thrown, leaving);
  };
  let next;
  try {
    next = exit
      ? body.return(undefined)
      : body.throw(hooks.misuse?.(yielded) ?? new TypeError('write yield*, not yield'));
  } catch (thrown) {
    return rethrow(thrown);
  }
  return 'then' in next
    ? next.then((step) => advance(body, step, leaving), rethrow)
    : advance(body, next, leaving);
};

/** Handles one step of the body: either it has returned, or a failed `yield*` has suspended it. */
const advance = (body: Body, { done, value }: Step, leaving?: Leaving): Outcome =>
  done ? outcomeOf(isResult(value) ? value : ok(value), leaving) : close(body, value, leaving);

/** Runs a step after a promise. The base gives a plain promise of its outcome, and the full entry an `AsyncResult`. */
export type Follow = (first: Promise<Step>, next: (step: Step) => Outcome) => Promise<AnyResult>;

/** Runs a generator to its end. An `Ok` never suspends it, so success takes a single step. */
export const drive = (body: Body, follow: Follow): Outcome => {
  const first = body.next();
  return 'then' in first ? follow(first, (step) => advance(body, step)) : advance(body, first);
};
