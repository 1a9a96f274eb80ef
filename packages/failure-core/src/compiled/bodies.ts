// The compiled forms of `genFn`, `gen` and `fallible`, which take a plain function instead of a generator.
import { markReturned } from '../erased/returned.ts';
import { outcomeOf, thrownOf } from '../base/results/cleanup.ts';
import { asyncResult, type AsyncResult, err, Failure } from '../index.ts';
import { type AnyResult, finish, type Run } from './yields.ts';

type Body = (this: unknown, ...args: unknown[]) => AnyResult | Promise<AnyResult>;

/**
 * The compiled form of `genFn`. As with `genFn`, the returned function has no name and a `length` of 0, because callers
 * such as Express inspect `length` to decide which arguments to pass.
 */
export const define = (body: Body): Body => {
  if (!body.name) return body.length === 0 ? body : Object.defineProperty(body, 'length', { value: 0 });
  // Stacks still show the name that the author gave.
  return function (...args) {
    return body.apply(this, args);
  };
};

/** The compiled form of `gen(body)`. Runs the body immediately. */
export const call = (body: Body): unknown => body();

/** The compiled form of `gen(self, body)`. Runs the body immediately, with `self` as `this`. */
export const callOn = (self: unknown, body: Body): unknown => body.call(self);

/** The compiled form of `fallible`. Converts each error that the body returns to a `Failure`. */
export const defineFallible = (body: Body): Body =>
  function call(...args) {
    const outcome = body.apply(this, args);
    if (!('then' in outcome))
      return outcome.ok ? outcome : err(markReturned(Failure['~from'](outcome.error, call), outcome.error));
    const later = (error: unknown): AnyResult => err(markReturned(Failure['~from'](error, later), error));
    return (outcome as AsyncResult<unknown, unknown>).orElse(later);
  };

/** Runs a body with cleanup code, such as `finally` or `using`, which can throw or override an early return. */
export const guard = (body: (run: Run) => unknown): AnyResult => {
  const run: Run = { leaving: undefined };
  let value;
  try {
    value = body(run);
  } catch (thrown) {
    throw thrownOf(thrown, run.leaving);
  }
  return outcomeOf(finish(value), run.leaving);
};

/** Like `guard`, for an async body. */
export const guardAsync = (body: (run: Run) => Promise<unknown>): AsyncResult<unknown, unknown> => {
  const run: Run = { leaving: undefined };
  return asyncResult(
    body(run).then(
      (value) => outcomeOf(finish(value), run.leaving),
      (thrown: unknown) => {
        throw thrownOf(thrown, run.leaving);
      },
    ),
  );
};
