import type { Class } from '../base/chains/instance-test.ts';
import type { Context, Fail } from '../base/failures/fail.ts';
import type { CatchableKind, Identity, WithClass, WithKind, Without } from '../base/failures/kind-types.ts';
import type { Awaitable, OnlyIfPromises } from '../base/results/promise-types.ts';
import type {
  MatchAdvice,
  Recovery,
  StepAdvice,
  TaskAdvice,
  WrapAdvice,
} from '../base/results/result-advice.ts';
import type { ErrorOf, Exit, Result, ResultOrPromise, ValueOf } from '../base/results/result-types.ts';
import type { Expected, Inferring, OnlyIf } from '../base/values/advice.ts';

// These two equal `ValueOf<Awaited<N>>` and `ErrorOf<Awaited<N>>`. They read an `AsyncResult` directly, because before
// TypeScript 5.9 `Awaited` copies a large value type so often that the compiler gives up. The test for `unknown` keeps
// them assignable to the plain forms where `N` is a type parameter.
type LaterValue<N> = N extends { then: unknown; unwrap(): Promise<infer T> }
  ? unknown extends T
    ? ValueOf<Awaited<N>>
    : T
  : ValueOf<Awaited<N>>;
type LaterError<N> = N extends { then: unknown; unwrapErr(): Promise<infer E> }
  ? unknown extends E
    ? ErrorOf<Awaited<N>>
    : E
  : ErrorOf<Awaited<N>>;

/**
 * The result that an `AsyncResult` from a callback resolves to. It is inferred separately, so that another branch of
 * the callback may return a plain value.
 */
type Inner<V, F> = [V | F] extends [never] ? never : Result<V, F>;

/**
 * A native promise of a `Result`, which also has the methods of a `Result`. Their callbacks may be async. It rejects
 * only for a bug, such as a callback that throws.
 */
export interface AsyncResult<out T, out E = Error> extends Promise<Result<T, E>> {
  /** Makes `yield*` evaluate to the value, or return early with the error. */
  [Symbol.asyncIterator](): AsyncIterator<Exit<E, Identity<E>>, T, unknown>;
  /**
   * Never called. Inference reads the last overload, so this one makes RxJS and similar libraries take the item type
   * from the promise. It returns `unknown`, because for `yield*` TypeScript 5.4 intersects the return types of all the
   * overloads.
   */
  [Symbol.asyncIterator](unused: never): unknown;

  /** Calls `ok` with the value or `err` with the error, and resolves to what that handler returns. */
  match<A, B>(
    handlers: Expected<{ ok: (value: T) => A; err: (error: E) => B }, MatchAdvice>,
  ): Promise<Awaited<A | B>>;

  /** Transforms the value of an `Ok`. An `Err` is passed on unchanged. */
  map<U, V = never, F = never>(
    change: (value: T) => Awaitable<U> | AsyncResult<V, F>,
  ): AsyncResult<U | Inner<V, F>, E>;
  /** The same, for a callback that returns a union of promises, as a Workers RPC method may. */
  map<P, None extends OnlyIfPromises<P, None> = []>(
    change: (value: T) => P,
    ...none: None
  ): AsyncResult<Awaited<P>, E>;
  /** Transforms the error of an `Err`. An `Ok` is passed on unchanged. */
  mapErr<F>(change: (error: E) => Awaitable<F>): AsyncResult<T, F>;
  /** The same, for a callback that returns a union of promises, as a Workers RPC method may. */
  mapErr<P, None extends OnlyIfPromises<P, None> = []>(
    change: (error: E) => P,
    ...none: None
  ): AsyncResult<T, Awaited<P>>;
  /** Passes the value to another step that can fail. The error type is the union of both. */
  andThen<N extends Expected<ResultOrPromise, StepAdvice<N>>>(
    next: (value: T) => N,
  ): AsyncResult<LaterValue<N>, E | LaterError<N>>;
  /** Recovers from an error by calling a function that returns another result. */
  orElse<N extends Expected<ResultOrPromise, TaskAdvice<N>>>(
    recover: Recovery<N, [error: E]>,
  ): AsyncResult<T | LaterValue<N>, LaterError<N>>;
  /** Calls a function with the value for its side effect, waits for it, and returns the result unchanged. */
  tap(look: (value: T) => unknown): AsyncResult<T, E>;
  /** Calls a function with the error for its side effect, waits for it, and returns the result unchanged. */
  tapErr(look: (error: E) => unknown): AsyncResult<T, E>;

  /** Wraps an error in a `Context` that says what was being done. The error can still be matched. */
  context<D>(value: D): AsyncResult<T, Context<D, E>>;
  /** Like `context`, but calls a function for the value, and only if there is an error. */
  withContext<D>(explain: (error: E) => Awaitable<D>): AsyncResult<T, Context<D, E>>;
  /** The same, for a callback that returns a union of promises, as a Workers RPC method may. */
  withContext<P, None extends OnlyIfPromises<P, None> = []>(
    explain: (error: E) => P,
    ...none: None
  ): AsyncResult<T, Context<Awaited<P>, E>>;
  /** Replaces an error with an instance of a failure class that takes no data. The error becomes its cause. */
  wrapErr<C, F>(
    this: AsyncResult<T, C>,
    type: new (options: Expected<{ cause: NoInfer<C> }, WrapAdvice>) => F,
  ): AsyncResult<T, F>;
  /** Replaces an error with an instance of a failure class, created from `data`. The error becomes its cause. */
  wrapErr<C, D, F>(
    this: AsyncResult<T, C>,
    type: new (data: D, options: { cause: NoInfer<C> }) => F,
    data: NoInfer<D>,
  ): AsyncResult<T, F>;

  /** Recovers from one kind of error, even under context, and removes that kind from the error type. */
  catchKind<
    C,
    const K extends CatchableKind<C, K>,
    N extends Expected<ResultOrPromise, TaskAdvice<N>>,
    None extends OnlyIf<K, string, None> = [],
  >(
    this: AsyncResult<T, C>,
    kind: K,
    recover: Recovery<N, [error: WithKind<C, K>, original: C]>,
    ...none: None
  ): AsyncResult<T | LaterValue<N>, Without<C, K> | LaterError<N>>;
  /** Recovers from one failure class or a whole enum, even under context, and removes it from the error type. */
  catchKind<
    C,
    F extends Fail,
    N extends Expected<ResultOrPromise, TaskAdvice<N>>,
    Given = Class<Fail>,
    None extends OnlyIf<Given, Class<Fail>, None> = [],
  >(
    this: AsyncResult<T, C>,
    type: Class<F> & Inferring<Given>,
    recover: Recovery<N, [error: WithClass<C, F>, original: C]>,
    ...none: None
  ): AsyncResult<T | LaterValue<N>, Without<C, F> | LaterError<N>>;
  /** Resolves to the value, or the fallback if there is an error. */
  unwrapOr<U = T>(fallback: U | T): Promise<T | U>;
  /** Resolves to the value, or what the function returns for the error. */
  unwrapOrElse<U>(recover: (error: E) => Awaitable<U>): Promise<T | U>;
  /** The same, for a callback that returns a union of promises, as a Workers RPC method may. */
  unwrapOrElse<P, None extends OnlyIfPromises<P, None> = []>(
    recover: (error: E) => P,
    ...none: None
  ): Promise<T | Awaited<P>>;

  /** Resolves to the value, or rejects with the error itself. Use it where the caller expects exceptions. */
  orThrow(): Promise<T>;
  /** Resolves to the value. An `Err` is treated as a bug, and rejects with a native `Error` named `Panic`. */
  unwrap(): Promise<T>;
  /** Like `unwrap`, with a message that says why an error should be impossible. */
  expect(message: string): Promise<T>;
  /** Resolves to the error. An `Ok` is treated as a bug, and rejects with a native `Error` named `Panic`. */
  unwrapErr(): Promise<E>;
}
