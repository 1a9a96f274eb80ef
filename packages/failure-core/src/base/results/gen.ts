import type { Result } from './result-types.ts';
import { type AnyBody, bareYield, drive, type Follow } from './drive.ts';
import type { BodyAdvice, Exited, ResultGenerator, Returning, Sides } from './gen-types.ts';
import type { Expected } from '../values/advice.ts';

const then: Follow = (first, next) => first.then(next);

type MiniGenResult<G> =
  G extends Generator<infer Y, infer R, unknown>
    ? Returning<G, R> extends Sides<infer V, infer F, infer _>
      ? Result<V, Exited<Y> | F>
      : never
    : G extends AsyncGenerator<infer Y, infer R, unknown>
      ? Returning<G, R> extends Sides<infer V, infer F, infer _>
        ? Promise<Result<V, Exited<Y> | F>>
        : never
      : never;

/**
 * Wraps a generator function, in which `yield* result` evaluates to the value or returns early with the error, like
 * Rust's `?`. The wrapper returns a `Result`, or a promise of one for an `async function*`.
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
export function genFn<This, A extends unknown[], G extends Expected<ResultGenerator, BodyAdvice<G>>>(
  body: (this: This, ...args: A) => G,
): (this: This, ...args: A) => MiniGenResult<G>;
export function genFn(body: AnyBody) {
  return function (this: unknown, ...args: unknown[]): unknown {
    return drive(body.apply(this, args), bareYield, then);
  };
}

/**
 * Like `genFn`, but runs the generator function immediately. In a method, write `gen(this, body)` to pass `this` on.
 *
 * @from failure-core
 */
export function gen<G extends Expected<ResultGenerator, BodyAdvice<G>>, This = undefined>(
  ...args:
    [body: (this: undefined) => G, index?: number, list?: unknown] | [self: This, body: (this: This) => G]
): MiniGenResult<G>;
export function gen(first: unknown, second?: unknown, _list?: unknown): unknown {
  // In `bodies.map(gen)` the second argument is an index.
  return drive(
    typeof second === 'function' ? (second as AnyBody).call(first) : (first as AnyBody)(),
    bareYield,
    then,
  );
}
