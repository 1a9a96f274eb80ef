import { type AnyBody } from '../base/results/drive.ts';
import type { BodyAdvice, Exited, ResultGenerator, Returning, Sides } from '../base/results/gen-types.ts';
import type { Expected } from '../base/values/advice.ts';
import type { Result } from '../base/results/result-types.ts';
import type { AsyncResult } from '../async/async-result-types.ts';
import { runBody } from './run-body.ts';

type GenResult<G> =
  G extends Generator<infer Y, infer R, unknown>
    ? Returning<G, R> extends Sides<infer V, infer F, infer _>
      ? Result<V, Exited<Y> | F>
      : never
    : G extends AsyncGenerator<infer Y, infer R, unknown>
      ? Returning<G, R> extends Sides<infer V, infer F, infer _>
        ? AsyncResult<V, Exited<Y> | F>
        : never
      : never;

/**
 * Wraps a generator function, in which `yield* result` evaluates to the value or returns early with the error, like
 * Rust's `?`. The wrapper returns a `Result`, or an `AsyncResult` for an `async function*`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { attempt, genFn } from 'failure-core';
 *
 * const hostOf = genFn(function* (link: string) {
 *   const url = yield* attempt(() => new URL(link)).context('the link is invalid');
 *   return url.host;
 * });
 *
 * console.log(hostOf('http://localhost/menu').unwrap(), '|', hostOf('menu').unwrapErr().message);
 * // localhost | the link is invalid
 * ```
 */
export function genFn<This, A extends unknown[], G extends Expected<ResultGenerator, BodyAdvice<G>>>(
  body: (this: This, ...args: A) => G,
): (this: This, ...args: A) => GenResult<G>;
export function genFn(body: AnyBody) {
  return function (this: unknown, ...args: unknown[]): unknown {
    return runBody(body, this, args);
  };
}

/**
 * Like `genFn`, but runs the generator function immediately. In a method, write `gen(this, body)` to pass `this` on.
 * Without the compile step, prefer `genFn` on a hot path, because V8 runs it much faster.
 *
 * @from failure-core
 */
export function gen<G extends Expected<ResultGenerator, BodyAdvice<G>>, This = undefined>(
  ...args:
    [body: (this: undefined) => G, index?: number, list?: unknown] | [self: This, body: (this: This) => G]
): GenResult<G>;
export function gen(first: unknown, second?: unknown, _list?: unknown): unknown {
  // In `bodies.map(gen)` the second argument is an index.
  return typeof second === 'function'
    ? runBody(second as AnyBody, first, [])
    : runBody(first as AnyBody, undefined, []);
}
