// Runs the generator of `genFn`, `gen` and `fallible`, which is called the "body". A `yield*` of an `Ok` evaluates to
// the value without suspending the body. A `yield*` of an `Err` yields `{ exit }`, and the body is then closed.
import { read } from '../values/properties.ts';
import { outcomeOf, thrownOf } from './cleanup.ts';
import type { AnyResult, Err } from './result-types.ts';
import { isResult, ok } from './result.ts';

export type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;
export type AnyBody = (this: unknown, ...args: unknown[]) => Body;
export type Outcome = AnyResult | Promise<AnyResult>;
type Step = IteratorResult<unknown, unknown>;
/** The `Err` of a failed `yield*`, while the cleanup that follows it is running. */
type Leaving = Err<unknown> | undefined;

/**
 * Runs a step after a promise. `mini` returns a plain promise of its outcome, and the full entry returns an
 * `AsyncResult`.
 */
export type Follow = (first: Promise<Step>, next: (step: Step) => Outcome) => Promise<AnyResult>;

/** Returns the error to throw into a body that has yielded something other than one of our `Err`s. */
type Misuse = (yielded: unknown) => Error;

/** The error for a `yield` that should have been `yield*`. */
export const bareYield = (): Error => new TypeError('write yield*, not yield');

/** Resumes a body that has yielded, so that its `finally` and `using` blocks run. */
const close = (body: Body, misuse: Misuse, yielded: unknown, earlier: Leaving): Outcome => {
  const exit = read(yielded, 'exit') as Leaving;
  const leaving = exit ? outcomeOf(exit, earlier) : earlier;
  let next;
  try {
    next = exit ? body.return(undefined) : body.throw(misuse(yielded));
  } catch (thrown) {
    throw thrownOf(thrown, leaving);
  }
  return 'then' in next
    ? next.then(
        (step) => advance(body, misuse, step, leaving),
        (thrown) => {
          throw thrownOf(thrown, leaving);
        },
      )
    : advance(body, misuse, next, leaving);
};

/** Handles one step of the body: either it has returned, or a failed `yield*` has suspended it. */
const advance = (body: Body, misuse: Misuse, step: Step, leaving?: Leaving): Outcome =>
  step.done
    ? outcomeOf(isResult(step.value) ? step.value : ok(step.value), leaving)
    : close(body, misuse, step.value, leaving);

/** Runs a generator to its end. An `Ok` never suspends it, so success takes a single step. */
export const drive = (body: Body, misuse: Misuse, follow: Follow): Outcome => {
  const first = body.next();
  return 'then' in first
    ? follow(first, (step) => advance(body, misuse, step))
    : advance(body, misuse, first);
};
