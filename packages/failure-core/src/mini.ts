// The types of `failure-core/mini`; index.mini.ts has its code. They are the very types of the full entry, so results
// and failures pass between the two. Only the three functions that would give an `AsyncResult` are declared anew.
import type { Result } from 'failure-core';
import type { Conversion, Converted, Source } from './propagation/attempt-types.ts';
import type { Exited, Returning, Sides, Steps } from './propagation/gen-types.ts';

export {
  all,
  attempt,
  chain,
  Context,
  defineEnum,
  defineFail,
  err,
  Fail,
  findCause,
  formatChain,
  isFail,
  isResult,
  matchError,
  ok,
  rootCause,
  withoutContext,
} from 'failure-core';
export type {
  DefineOptions,
  EnumClass,
  Err,
  ErrorOf,
  Exit,
  FailClass,
  FailOptions,
  InContext,
  Ok,
  Result,
  ValueOf,
  Variant,
  Variants,
  Without,
} from 'failure-core';

type Outcome<G> =
  G extends Generator<infer Y, infer R, unknown>
    ? Returning<G, R> extends Sides<infer V, infer F>
      ? Result<V, Exited<Y> | F>
      : never
    : G extends AsyncGenerator<infer Y, infer R, unknown>
      ? Returning<G, R> extends Sides<infer V, infer F>
        ? Promise<Result<V, Exited<Y> | F>>
        : never
      : never;

/**
 * Makes a function in which `yield* result` gives the value or leaves with the error, like Rust's `?`. It returns a
 * `Result`, or a promise of one for an `async function*`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { attemptAsync, genFn } from 'failure-core/mini';
 *
 * const size = genFn(async function* (body: Response) {
 *   const text = yield* (await attemptAsync(body.text())).context('could not read the body');
 *   return text.length;
 * });
 * console.log((await size(new Response('tea'))).unwrap());
 * // 3
 * ```
 */
export declare function genFn<This, A extends unknown[], G extends Steps>(
  body: (this: This, ...args: A) => G,
): (this: This, ...args: A) => Outcome<G>;

/**
 * Runs a generator at once, as `genFn` would. In a method, `gen(this, body)` gives the body its `this`.
 *
 * @from failure-core
 */
export declare function gen<G extends Steps, This = undefined>(
  ...args:
    [body: (this: undefined) => G, index?: number, list?: unknown] | [self: This, body: (this: This) => G]
): Outcome<G>;

/**
 * As `attempt`, for a promise or a function that gives one. It catches a throw before the promise too.
 *
 * @from failure-core
 */
export declare function attemptAsync<T, const E = Error, Given = unknown, Run = unknown>(
  source: Source<T, Run>,
  ...conversion: Conversion<E, Given>
): Promise<Result<T, Converted<E, Given>>>;
