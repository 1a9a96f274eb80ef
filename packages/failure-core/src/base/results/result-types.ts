import type { Class } from '../chains/instance-test.ts';
import type { Context, Fail } from '../failures/fail.ts';
import type { Identity, WithClass, WithKind, Without } from '../failures/kind-types.ts';
import type { KindOf } from '../failures/kinds.ts';
import type { Expected } from '../values/advice.ts';
import type { AndThenAdvice, MatchAdvice, RecoverAdvice, WrapAdvice } from './result-advice.ts';

/** A value or an expected failure. The boolean `ok` narrows it to `value` or `error`. */
export type Result<T, E = Error> = Ok<T> | Err<E>;

/** The successful side of a `Result`. */
export interface Ok<T> extends ResultMethods {
  readonly ok: true;
  readonly value: T;
  /** Exists only as a type. It is how `genFn` tells a returned result from a value that looks like one. */
  readonly '~sides': [T, never];
  /** Lets `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** The failed side of a `Result`. */
export interface Err<E> extends ResultMethods {
  readonly ok: false;
  readonly error: E;
  /** Exists only as a type, as on `Ok`. */
  readonly '~sides': [never, E];
  /** Lets `yield*` leave the function with the error. */
  [Symbol.iterator](): Iterator<Exit<E, Identity<E>>, never, unknown>;
}

/** What `yield*` of an `Err` hands to `genFn`. Name it to annotate a generator: `Generator<Exit<E>, T>`. */
// TypeScript merges a yielded type into any yielded supertype, which would hide a failure behind a plain
// `Error`. `Kinds` is invariant, so exits merge only when they have the very same kinds.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every invariant argument
export interface Exit<E, Kinds = any> {
  readonly exit: Err<E>;
  /** Never set. It only carries `Kinds`. */
  readonly kinds?: (kinds: Kinds) => Kinds;
}

// The index makes the compiler's messages say `Result<unknown, unknown>`, and not the name of this alias.
export type AnyResult = [Result<unknown, unknown>][0];

/** The value type of a `Result` type. */
export type ValueOf<R> = R extends { readonly ok: true; readonly value: infer T } ? T : never;

/** The error type of a `Result` type. */
export type ErrorOf<R> = R extends { readonly ok: false; readonly error: infer E } ? E : never;

// `Ok` and `Err` share these signatures, which infer their types from `this`. That lets a method be called on a union
// such as `Ok<A> | Err<B> | Err<C>`, which is the type of a function with several `return` statements.
interface ResultMethods {
  /** Narrows the result to `Ok`, like testing `result.ok`. */
  isOk(): this is Ok<unknown>;
  /** Narrows the result to `Err`, like testing `!result.ok`. */
  isErr(): this is Err<unknown>;
  /** Calls the handler for this side and gives what it returns. */
  match<R extends AnyResult, A, B>(
    this: R,
    handlers: Expected<{ ok: (value: ValueOf<R>) => A; err: (error: ErrorOf<R>) => B }, MatchAdvice>,
  ): A | B;

  /** Changes the value, and leaves an error alone. */
  map<R extends AnyResult, U>(this: R, change: (value: ValueOf<R>) => U): Result<U, ErrorOf<R>>;
  /** Changes the error, and leaves a value alone. */
  mapErr<R extends AnyResult, F>(this: R, change: (error: ErrorOf<R>) => F): Result<ValueOf<R>, F>;
  /** Goes on with a step that can fail too. The error types are joined. For an async step, use `andThenAsync`. */
  andThen<R extends AnyResult, N extends Expected<AnyResult, AndThenAdvice<N>>>(
    this: R,
    next: (value: ValueOf<R>) => N,
  ): Result<ValueOf<N>, ErrorOf<R> | ErrorOf<N>>;
  /** Replaces an error with the result of another try. */
  orElse<R extends AnyResult, N extends Expected<AnyResult, RecoverAdvice<N>>>(
    this: R,
    recover: (error: ErrorOf<R>) => N,
  ): Result<ValueOf<R> | ValueOf<N>, ErrorOf<N>>;
  /** Shows the value to a function, and gives this result unchanged. */
  tap<R extends AnyResult>(this: R, look: (value: ValueOf<R>) => unknown): R;
  /** Shows the error to a function, and gives this result unchanged. */
  tapErr<R extends AnyResult>(this: R, look: (error: ErrorOf<R>) => unknown): R;

  /** Wraps an error in a value that says what was being done. The error can still be matched. */
  context<R extends AnyResult, D>(this: R, value: D): Result<ValueOf<R>, Context<D, ErrorOf<R>>>;
  /** As `context`, but the value is built only when there is an error. */
  withContext<R extends AnyResult, D>(
    this: R,
    explain: (error: ErrorOf<R>) => D,
  ): Result<ValueOf<R>, Context<D, ErrorOf<R>>>;
  /** Replaces an error with a failure that has no data, and keeps the error as its cause. */
  wrapErr<R extends AnyResult, F>(
    this: R,
    type: new (options: Expected<{ cause: ErrorOf<R> }, WrapAdvice>) => F,
  ): Result<ValueOf<R>, F>;
  /** Replaces an error with a failure built from `data`, and keeps the error as its cause. */
  wrapErr<R extends AnyResult, D, F>(
    this: R,
    type: new (data: D, options: { cause: ErrorOf<R> }) => F,
    data: NoInfer<D>,
  ): Result<ValueOf<R>, F>;

  /** Recovers from one failure class or a whole enum, seeing through context, and removes it from the type. */
  catchKind<R extends AnyResult, F extends Fail, N extends AnyResult>(
    this: R,
    type: Class<F>,
    recover: (error: WithClass<ErrorOf<R>, F>, original: ErrorOf<R>) => N,
  ): Result<ValueOf<R> | ValueOf<N>, Without<ErrorOf<R>, F> | ErrorOf<N>>;
  /** Recovers from one kind of error, seeing through context, and removes that kind from the type. */
  catchKind<R extends AnyResult, K extends KindOf<ErrorOf<R>>, N extends AnyResult>(
    this: R,
    kind: K,
    recover: (error: WithKind<ErrorOf<R>, K>, original: ErrorOf<R>) => N,
  ): Result<ValueOf<R> | ValueOf<N>, Without<ErrorOf<R>, K> | ErrorOf<N>>;
  /** The value, or the fallback in place of an error. */
  unwrapOr<R extends AnyResult, U = ValueOf<R>>(this: R, fallback: U | ValueOf<R>): ValueOf<R> | U;
  /** The value, or what the function makes of the error. */
  unwrapOrElse<R extends AnyResult, U>(this: R, recover: (error: ErrorOf<R>) => U): ValueOf<R> | U;

  /** The value, or throws the error itself: the way into code that expects exceptions. */
  orThrow<R extends AnyResult>(this: R): ValueOf<R>;
  /** The value. An error here is a bug, and throws a native `Error` named `Panic`. */
  unwrap<R extends AnyResult>(this: R): ValueOf<R>;
  /** As `unwrap`, with a message that says why an error was thought impossible. */
  expect<R extends AnyResult>(this: R, message: string): ValueOf<R>;
  /** The error. A value here is a bug, and throws a native `Error` named `Panic`. */
  unwrapErr<R extends AnyResult>(this: R): ErrorOf<R>;
}
