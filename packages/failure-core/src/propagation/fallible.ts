import { markReturned } from '../erased/returned.ts';
import { type AnyBody } from '../base/results/drive.ts';
import type { BodyAdvice, ResultGenerator, Returning, Sides } from '../base/results/gen-types.ts';
import type { Expected } from '../base/values/advice.ts';
import type { Result } from '../base/results/result-types.ts';
import { err } from '../base/results/result.ts';
import type { AsyncResult } from '../async/async-result-types.ts';
import { follow } from '../async/async-result.ts';
import { erase, type Failure } from '../erased/failure.ts';
import { runBody } from './run-body.ts';

type FallibleResult<G> =
  G extends Generator<unknown, infer R, unknown>
    ? Returning<G, R> extends Sides<infer V, infer _F, infer _>
      ? Result<V, Failure>
      : never
    : G extends AsyncGenerator<unknown, infer R, unknown>
      ? Returning<G, R> extends Sides<infer V, infer _F, infer _>
        ? AsyncResult<V, Failure>
        : never
      : never;

/**
 * Like `genFn`, but converts every error to a `Failure`, which keeps the function's type short.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { attempt, fallible, okOr } from 'failure-core';
 *
 * // (json: string) => Result<string, Failure>
 * const nameIn = fallible(function* (json: string) {
 *   const { name } = yield* attempt(() => JSON.parse(json) as { name?: string });
 *   return yield* okOr(name, 'the record has no name');
 * });
 *
 * console.log(nameIn('{}').unwrapErr().message);
 * // the record has no name
 * ```
 */
export function fallible<This, A extends unknown[], G extends Expected<ResultGenerator, BodyAdvice<G>>>(
  body: (this: This, ...args: A) => G,
): (this: This, ...args: A) => FallibleResult<G>;
export function fallible(body: AnyBody) {
  return function call(this: unknown, ...args: unknown[]): unknown {
    const outcome = runBody(body, this, args);
    if (!('then' in outcome))
      return outcome.ok ? outcome : err(markReturned(erase(outcome.error, call), outcome.error));
    return follow(outcome, function step(result, boundary = step) {
      return result.ok ? result : err(markReturned(erase(result.error, boundary), result.error));
    });
  };
}
