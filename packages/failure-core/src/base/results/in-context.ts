import { Context } from '../failures/fail.ts';
import type { Boundary } from '../values/hooks.ts';
import { isThenable } from './collect.ts';

/**
 * Calls a function, and gives what it returns. If that throws or rejects, so does this, with a native `Context` of
 * `value` over the error. It is `.context(value)` for code that throws.
 *
 * @example
 * ```ts
 * import { formatChain, inContext } from 'failure-core/mini';
 *
 * try {
 *   await inContext('could not save', () => Promise.reject(new Error('the disk is full')));
 * } catch (error) {
 *   console.log(formatChain(error));
 * }
 * // could not save: the disk is full
 * ```
 */
export function inContext<T extends Promise<unknown>>(value: unknown, run: () => T): T;
/** For a thenable that is no promise, such as a query builder, it gives a promise. */
export function inContext<T>(value: unknown, run: () => PromiseLike<T>): Promise<T>;
/** Calls a function, and gives what it returns. If that throws, so does this, with a native `Context` over the error. */
export function inContext<T>(value: unknown, run: () => T): T;
export function inContext(value: unknown, run: () => unknown): unknown {
  const over = (cause: unknown, boundary: Boundary) => new Context(value, { cause, boundary, native: true });
  const onRejection = (cause: unknown): never => {
    throw over(cause, onRejection);
  };
  let outcome;
  try {
    outcome = run();
  } catch (cause) {
    throw over(cause, inContext);
  }
  return isThenable(outcome) ? Promise.resolve(outcome).then(undefined, onRejection) : outcome;
}
