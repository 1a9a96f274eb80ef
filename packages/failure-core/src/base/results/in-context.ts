import { Context } from '../failures/fail.ts';
import type { ExpectedFunction, Inferring, OnlyIf } from '../values/advice.ts';
import type { Boundary } from '../values/hooks.ts';
import { isThenable } from './collect.ts';
import type { AnyThenable, OurAsyncResult, Thenable } from './promise-types.ts';

type Thunk = () => void;

/**
 * The members that a thenable `T` loses, because `inContext` returns a new promise. An `AsyncResult` loses none, since
 * its `then` returns another.
 */
type LostMembers<T> = T extends OurAsyncResult
  ? never
  : T extends AnyThenable
    ? Exclude<keyof T, keyof Promise<unknown>>
    : never;

/** Selects an overload that returns the function's own type `T`. In generic code, `T` is assumed to lose nothing. */
type OnlyIfUnchanged<Run, T, None> = OnlyIf<[Run, LostMembers<T>], [Thunk, never], None>;

type Rewrapped<T> = T extends OurAsyncResult ? T : T extends Thenable<infer Value> ? Promise<Value> : T;

/**
 * Calls a function and returns what it returns. If it throws or rejects, this throws or rejects with a native `Context`
 * that has `value` as its message and that error as its cause. It is `.context(value)` for code that throws.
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
export function inContext<
  T extends Promise<unknown>,
  Run = Thunk,
  None extends OnlyIfUnchanged<Run, T, None> = [],
>(value: unknown, run: (() => T) & Inferring<Run>, ...none: None): T;
/** For any other thenable, such as a query builder or ky's promise, it returns a plain promise of the value. */
export function inContext<T, Run = Thunk, None extends OnlyIf<Run, Thunk, None> = []>(
  value: unknown,
  run: (() => PromiseLike<T>) & Inferring<Run>,
  ...none: None
): Promise<T>;
/** Calls a function and returns its value. If it throws, this throws a native `Context` with that error as the cause. */
export function inContext<T, Run = Thunk, None extends OnlyIfUnchanged<Run, T, None> = []>(
  value: unknown,
  run: (() => T) & Inferring<Run>,
  ...none: None
): T;
/** For a function that returns a union, each thenable in the union becomes a plain promise. */
export function inContext<T>(
  value: unknown,
  run: ExpectedFunction<T, 'pass the context first, and then a function with no parameters'>,
): Rewrapped<T>;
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
