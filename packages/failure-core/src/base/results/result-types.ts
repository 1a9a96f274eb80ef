import type { Class } from '../chains/instance-test.ts';
import type { Context, Fail } from '../failures/fail.ts';
import type { CatchableKind, Identity, WithClass, WithKind, Without } from '../failures/kind-types.ts';
import type { Expected, Inferring, Inline, OnlyIf } from '../values/advice.ts';
import type { Thenable } from './promise-types.ts';
import type { AndThenAdvice, MatchAdvice, RecoverAdvice, Recovery, WrapAdvice } from './result-advice.ts';

/** A value or an expected error. Test `ok` to narrow it to an `Ok` with a `value` or an `Err` with an `error`. */
export type Result<T, E = Error> = Ok<T> | Err<E>;

/** A successful `Result`, which has a `value`. */
export interface Ok<T> extends ResultMethods {
  readonly ok: true;
  readonly value: T;
  /** Exists only in the type. `genFn` uses it to tell a returned `Result` from a value that looks like one. */
  readonly '~sides': [T, never];
  /** Makes `yield*` evaluate to the value. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** A failed `Result`, which has an `error`. */
export interface Err<E> extends ResultMethods {
  readonly ok: false;
  readonly error: E;
  /** Exists only in the type, as on `Ok`. */
  readonly '~sides': [never, E];
  /** Makes `yield*` return early with the error. */
  [Symbol.iterator](): Iterator<Exit<E, Identity<E>>, never, unknown>;
}

/** What `yield*` of an `Err` yields to `genFn`. Use it to annotate a generator: `Generator<Exit<E>, T>`. */
// TypeScript merges a yielded type into any yielded supertype, which would hide a failure behind a plain
// `Error`. `Kinds` is invariant, so exits merge only when they have the very same kinds.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every invariant argument
export interface Exit<E, Kinds = any> {
  readonly exit: Err<E>;
  /** Never set. It only carries `Kinds`. */
  readonly kinds?: (kinds: Kinds) => Kinds;
}

export type AnyResult = Inline<Result<unknown, unknown>>;

// `Promise` is listed too, because the compiler then explains a wrong promise in one line and not through `then`.
export type ResultOrPromise = AnyResult | PromiseLike<AnyResult> | Promise<AnyResult>;

/**
 * What a task may return. The methods of `AsyncResult` keep to `ResultOrPromise`, because a wider constraint would make
 * the `AsyncResult` of an earlier version unassignable to this one.
 */
export type AwaitableResult = ResultOrPromise | Thenable<AnyResult>;

/**
 * Like `Expected`, for the callback of `andThen`. The string is never shown. Earlier versions have it in this
 * constraint, and without it our `Result` would not be assignable to theirs. The last member only makes the compiler
 * keep `Advice`, at less cost than `Expected`.
 */
type ExpectedResult<Advice> =
  AnyResult | 'for an async step, use andThenAsync' | ([Advice] extends [never] ? never : never);

/** The value type of a `Result` type. */
export type ValueOf<R> = R extends { readonly ok: true; readonly value: infer T } ? T : never;

/** The error type of a `Result` type. */
export type ErrorOf<R> = R extends { readonly ok: false; readonly error: infer E } ? E : never;

interface ResultMethods extends SharedMethods {
  /** Narrows the result to `Ok`, like testing `result.ok`. */
  isOk(): this is Ok<unknown>;
  /** Narrows the result to `Err`, like testing `!result.ok`. */
  isErr(): this is Err<unknown>;
}

// `Ok` and `Err` share these signatures, which infer their types from `this`. That lets a method be called on a union
// such as `Ok<A> | Err<B> | Err<C>`, which is the type of a function with several `return` statements.
// It is not an interface, because the compiler would copy an interface's signatures for every `Ok<T>` and `Err<E>`.
type SharedMethods = {
  /** Calls `ok` with the value or `err` with the error, and returns what that handler returns. */
  match<R extends AnyResult, A, B>(
    this: R,
    handlers: Expected<{ ok: (value: ValueOf<R>) => A; err: (error: ErrorOf<R>) => B }, MatchAdvice>,
  ): A | B;

  /** Transforms the value of an `Ok`. An `Err` is passed on unchanged. */
  map<R extends AnyResult, U>(this: R, change: (value: ValueOf<R>) => U): Result<U, ErrorOf<R>>;
  /** Transforms the error of an `Err`. An `Ok` is passed on unchanged. */
  mapErr<R extends AnyResult, F>(this: R, change: (error: ErrorOf<R>) => F): Result<ValueOf<R>, F>;
  /**
   * Passes the value to another step that can fail. The error type is the union of both. For an async step, use the
   * full entry's `andThenAsync`.
   */
  andThen<R extends AnyResult, N extends ExpectedResult<AndThenAdvice<N>>>(
    this: R,
    next: (value: ValueOf<R>) => N,
  ): Result<ValueOf<N>, ErrorOf<R> | ErrorOf<N>>;
  /** Recovers from an error by calling a function that returns another result. */
  orElse<R extends AnyResult, N extends Expected<AnyResult, RecoverAdvice<N>>>(
    this: R,
    recover: Recovery<N, [error: ErrorOf<R>]>,
  ): Result<ValueOf<R> | ValueOf<N>, ErrorOf<N>>;
  /** Calls a function with the value for its side effect, and returns the result unchanged. */
  tap<R extends AnyResult>(this: R, look: (value: ValueOf<R>) => unknown): R;
  /** Calls a function with the error for its side effect, and returns the result unchanged. */
  tapErr<R extends AnyResult>(this: R, look: (error: ErrorOf<R>) => unknown): R;

  /** Wraps an error in a `Context` that says what was being done. The error can still be matched. */
  context<R extends AnyResult, D>(this: R, value: D): Result<ValueOf<R>, Context<D, ErrorOf<R>>>;
  /** Like `context`, but calls a function for the value, and only if there is an error. */
  withContext<R extends AnyResult, D>(
    this: R,
    explain: (error: ErrorOf<R>) => D,
  ): Result<ValueOf<R>, Context<D, ErrorOf<R>>>;
  /** Replaces an error with an instance of a failure class that takes no data. The error becomes its cause. */
  wrapErr<R extends AnyResult, F>(
    this: R,
    type: new (options: Expected<{ cause: ErrorOf<R> }, WrapAdvice>) => F,
  ): Result<ValueOf<R>, F>;
  /** Replaces an error with an instance of a failure class, created from `data`. The error becomes its cause. */
  wrapErr<R extends AnyResult, D, F>(
    this: R,
    type: new (data: D, options: { cause: ErrorOf<R> }) => F,
    data: NoInfer<D>,
  ): Result<ValueOf<R>, F>;

  /** Recovers from one kind of error, even under context, and removes that kind from the error type. */
  catchKind<
    R extends AnyResult,
    const K extends CatchableKind<ErrorOf<R>, K>,
    N extends Expected<AnyResult, RecoverAdvice<N>>,
    None extends OnlyIf<K, string, None> = [],
  >(
    this: R,
    kind: K,
    recover: Recovery<N, [error: WithKind<ErrorOf<R>, K>, original: ErrorOf<R>]>,
    ...none: None
  ): Result<ValueOf<R> | ValueOf<N>, Without<ErrorOf<R>, K> | ErrorOf<N>>;
  /** Recovers from one failure class or a whole enum, even under context, and removes it from the error type. */
  catchKind<
    R extends AnyResult,
    F extends Fail,
    N extends Expected<AnyResult, RecoverAdvice<N>>,
    Given = Class<Fail>,
    None extends OnlyIf<Given, Class<Fail>, None> = [],
  >(
    this: R,
    type: Class<F> & Inferring<Given>,
    recover: Recovery<N, [error: WithClass<ErrorOf<R>, F>, original: ErrorOf<R>]>,
    ...none: None
  ): Result<ValueOf<R> | ValueOf<N>, Without<ErrorOf<R>, F> | ErrorOf<N>>;
  /** Returns the value, or the fallback if there is an error. */
  unwrapOr<R extends AnyResult, U = ValueOf<R>>(this: R, fallback: U | ValueOf<R>): ValueOf<R> | U;
  /** Returns the value, or what the function returns for the error. */
  unwrapOrElse<R extends AnyResult, U>(this: R, recover: (error: ErrorOf<R>) => U): ValueOf<R> | U;

  /** Returns the value, or throws the error itself. Use it where the caller expects exceptions. */
  orThrow<R extends AnyResult>(this: R): ValueOf<R>;
  /** Returns the value. An `Err` is treated as a bug, and throws a native `Error` named `Panic`. */
  unwrap<R extends AnyResult>(this: R): ValueOf<R>;
  /** Like `unwrap`, with a message that says why an error should be impossible. */
  expect<R extends AnyResult>(this: R, message: string): ValueOf<R>;
  /** Returns the error. An `Ok` is treated as a bug, and throws a native `Error` named `Panic`. */
  unwrapErr<R extends AnyResult>(this: R): ErrorOf<R>;
};
