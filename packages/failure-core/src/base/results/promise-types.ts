// Types for promises, other thenables, and unions of them. From `Promise<A> | Promise<B>` to `PromiseLike<T>`, the
// compiler infers only `A`, and then rejects the argument. On Cloudflare Workers, every RPC method that returns a union
// has such a type.
import type { Inline, OnlyIf } from '../values/advice.ts';
import type { Delay } from './gen-types.ts';

/** Anything that `await` waits for. `PromiseLike` also requires `then` to return a promise. */
export type Thenable<T> = {
  then(onValue: (value: T) => unknown, onError: (error: unknown) => unknown): unknown;
};

/** Any thenable. Unlike `Thenable<unknown>`, it has no value type that could be inferred from it. */
export type AnyThenable = { then(...args: never): unknown };

/** Recognizes an `AsyncResult` without reading its `then`, which before TypeScript 5.9 copies a large type many times. */
export type OurAsyncResult = { then: unknown; unwrapErr: unknown };

export type Awaitable<T> = T | PromiseLike<T> | Thenable<T>;

/** Selects the overload of a method that handles a union of promises, if `P` is one. */
export type OnlyIfPromises<P, None> = OnlyIf<true, IsUnion<Extract<P, AnyThenable>>, None>;
type IsUnion<Member, Whole = Member> = Member extends unknown
  ? [Whole] extends [Member]
    ? false
    : true
  : never;

// A function cannot have such an overload, because the compiler does not infer through an overloaded function that is
// passed as a callback. So it also infers the type of the whole argument, as `Given`, and finds the values with `infer`,
// which does make a union. `Defer` is a type parameter of the function that is never inferred and defaults to `never`.
// It delays the `infer` until the call. Unlike `Awaited<Given>`, the result then resolves even in generic code.

/**
 * A promise of the values in `Given` that `T` does not include, or `never` if there are none. `Given` is a union of
 * promises, or a function that returns one. The pattern always matches, as `Sides` does.
 */
type MissedPromise<T, Given, Defer> = NoInfer<Defer> | { given: Given; noValue: never } extends
  | {
      given:
        Thenable<T | infer V> | ((...args: never) => Thenable<T | infer V> | infer _Returned) | infer _Other;
      noValue: infer V;
    }
  | Delay<infer _>
  ? { value: V } extends { value: never }
    ? never
    : { value: V } extends { value: T }
      ? never
      : Thenable<V>
  : never;

/** What the callback `Given` may return: a `T`, a promise of one, or a union of promises. */
export type MaybePromise<T, Given, Defer> = Inline<Awaitable<T> | NoInfer<MissedPromise<T, Given, Defer>>>;

/** `T`, and any other value that the promises in `Given` resolve to. */
export type Resolved<T, Given, Defer> = Inline<T | Awaited<MissedPromise<T, Given, Defer>>>;
