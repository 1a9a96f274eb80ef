import type { Class } from '../base/chains/instance-test.ts';
import type { Context, Fail } from '../base/failures/fail.ts';
import type { Identity, WithClass, WithKind, Without } from '../base/failures/kind-types.ts';
import type { KindOf } from '../base/failures/kinds.ts';
import type { AnyResult, ErrorOf, Exit, Result, ValueOf } from '../base/results/result-types.ts';

type Awaitable<T> = T | PromiseLike<T>;

/** The result that a callback gives, at once or later. */
type Later = Awaitable<AnyResult>;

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

/** What an `AsyncResult` from a callback settles with. It is inferred apart, so that another branch may give a value. */
type Inner<V, F> = [V | F] extends [never] ? never : Result<V, F>;

/**
 * A real promise of a `Result`, with the methods of one. Callbacks may be async. It rejects only for a
 * bug: a callback that throws.
 */
export interface AsyncResult<out T, out E = Error> extends Promise<Result<T, E>> {
  /** Lets `yield*` give the value, or leave the function with the error. */
  [Symbol.asyncIterator](): AsyncIterator<Exit<E, Identity<E>>, T, unknown>;
  /**
   * Never called. Inference reads the last overload, so RxJS and the like take the item type from the promise. It gives
   * `unknown`, because for `yield*` TypeScript 5.4 intersects what all the overloads give.
   */
  [Symbol.asyncIterator](unused: never): unknown;

  /** Calls the handler for the side that arrives, and gives what it returns. */
  match<A, B>(handlers: { ok: (value: T) => A; err: (error: E) => B }): Promise<Awaited<A | B>>;

  /** Changes the value, and leaves an error alone. */
  map<U, V = never, F = never>(
    change: (value: T) => Awaitable<U> | AsyncResult<V, F>,
  ): AsyncResult<U | Inner<V, F>, E>;
  /** Changes the error, and leaves a value alone. */
  mapErr<F>(change: (error: E) => Awaitable<F>): AsyncResult<T, F>;
  /** Goes on with a step that can fail too. The error types are joined. */
  andThen<N extends Later>(next: (value: T) => N): AsyncResult<LaterValue<N>, E | LaterError<N>>;
  /** Replaces an error with the result of another try. */
  orElse<N extends Later>(recover: (error: E) => N): AsyncResult<T | LaterValue<N>, LaterError<N>>;
  /** Shows the value to a function, waits for it, and gives the result unchanged. */
  tap(look: (value: T) => unknown): AsyncResult<T, E>;
  /** Shows the error to a function, waits for it, and gives the result unchanged. */
  tapErr(look: (error: E) => unknown): AsyncResult<T, E>;

  /** Wraps an error in a value that says what was being done. The error can still be matched. */
  context<D>(value: D): AsyncResult<T, Context<D, E>>;
  /** As `context`, but the value is built only when there is an error. */
  withContext<D>(explain: (error: E) => Awaitable<D>): AsyncResult<T, Context<D, E>>;
  /** Replaces an error with a failure that has no data, and keeps the error as its cause. */
  wrapErr<C, F>(this: AsyncResult<T, C>, type: new (options: { cause: NoInfer<C> }) => F): AsyncResult<T, F>;
  /** Replaces an error with a failure built from `data`, and keeps the error as its cause. */
  wrapErr<C, D, F>(
    this: AsyncResult<T, C>,
    type: new (data: D, options: { cause: NoInfer<C> }) => F,
    data: NoInfer<D>,
  ): AsyncResult<T, F>;

  /** Recovers from one failure class or a whole enum, seeing through context, and removes it from the type. */
  catchKind<C, F extends Fail, N extends Later>(
    this: AsyncResult<T, C>,
    type: Class<F>,
    recover: (error: WithClass<C, F>, original: C) => N,
  ): AsyncResult<T | LaterValue<N>, Without<C, F> | LaterError<N>>;
  /** Recovers from one kind of error, seeing through context, and removes that kind from the type. */
  catchKind<C, K extends KindOf<C>, N extends Later>(
    this: AsyncResult<T, C>,
    kind: K,
    recover: (error: WithKind<C, K>, original: C) => N,
  ): AsyncResult<T | LaterValue<N>, Without<C, K> | LaterError<N>>;
  /** The value, or the fallback in place of an error. */
  unwrapOr<U = T>(fallback: U | T): Promise<T | U>;
  /** The value, or what the function makes of the error. */
  unwrapOrElse<U>(recover: (error: E) => Awaitable<U>): Promise<T | U>;

  /** The value, or rejects with the error itself: the way into code that expects exceptions. */
  orThrow(): Promise<T>;
  /** The value. An error here is a bug, and rejects with a native `Error` named `Panic`. */
  unwrap(): Promise<T>;
  /** As `unwrap`, with a message that says why an error was thought impossible. */
  expect(message: string): Promise<T>;
  /** The error. A value here is a bug, and rejects with a native `Error` named `Panic`. */
  unwrapErr(): Promise<E>;
}
