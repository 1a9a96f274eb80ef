// The types of the plain form, and how the error types of a result turn into them and back.
import type { Fail } from 'failure-core/mini';
import type { Expected, Inline, KindIn, NameOf, OnlyIf, Subject } from 'failure-internal';
import type { Issue, PlainIssue } from './issues.ts';

/** An `AggregateFail` of the members `M`. That class is not in the base, so this goes by its shape. */
type Aggregate<M> = Fail<'AggregateFail', undefined> & { errors: M[] };

type PlainData<F extends Fail> =
  F extends Aggregate<infer M>
    ? { errors: PlainError<M>[] }
    : F extends Fail<'InvalidInput', readonly Issue[]> & { readonly errors: readonly string[] }
      ? PlainIssue[]
      : F['data'];

/** The plain form of the errors `E`: a failure as `{ name, kind, message, data }`, and any other value as it is. */
export type PlainError<E> = E extends Fail
  ? { name: NameOf<E>; kind: E['kind']; message: string; data: PlainData<E> }
  : E;

/**
 * A `Result<T, E>` as plain data, which any transport can carry. A failure is `{ name, kind, message, data }`, so a
 * client with no library can `switch` on its `kind`.
 */
export type PlainResult<T, E = never> = { ok: true; value: T } | { ok: false; error: PlainError<E> };

/** Those of the listed failures `L` that the subject `S` may be. An `Error` or a `Failure` may be any of them. */
type ListedIn<S, L> = L extends Fail
  ? string extends KindIn<S>
    ? S extends string | number | boolean | null | undefined
      ? never
      : L extends S
        ? L
        : S extends Fail
          ? L
          : never
    : S extends L
      ? [NameOf<S>] extends [NameOf<L>]
        ? S
        : never
      : never
  : never;

/** Of the members of an aggregate, only text and listed failures are sent. */
type WithSentMembers<F, L> = F extends Aggregate<infer M> ? Aggregate<SentMember<M, L>> : F;
type SentMember<M, L> = unknown extends M
  ? L | string
  : M extends string
    ? M
    : M extends Error
      ? WithSentMembers<ListedIn<Subject<M>, L>, L>
      : never;

/** An instance of a class is thrown, not sent. The compiler can tell one from plain data only by its methods. */
type HasMethods<E> = true extends {
  [K in keyof E]: E[K] extends (...args: never) => unknown ? true : false;
}[keyof E]
  ? true
  : false;

/** Those of the errors `E` that `toPlain` sends when the failures `L` are listed. It throws the others. */
export type SentError<E, L> = unknown extends E
  ? L | string | object
  : E extends Error
    ? WithSentMembers<ListedIn<Subject<E>, L>, L>
    : E extends string
      ? E
      : E extends object
        ? HasMethods<E> extends true
          ? never
          : E
        : never;

/** JSON drops a `data` that is `undefined`. */
type DataOf<P> = 'data' extends keyof P ? P['data'] : undefined;

/** A generic class is listed without its type argument, which the data `D` then gives back. */
type WithData<L extends Fail, D> = unknown extends L['data'] ? (unknown extends D ? L : L & { data: D }) : L;

/** The one of the listed failures `All` that a plain one names, unless the transport has changed the type of its data. */
type Named<P extends { name: string; kind: string }, L, All = L> = L extends Fail
  ? [P['kind'], P['name'], NameOf<L>] extends [L['kind'], NameOf<L>, P['name']]
    ? [L, DataOf<P>] extends [Aggregate<unknown>, { errors: (infer M)[] }]
      ? { errors: RevivedError<M, All>[] } & L
      : [DataOf<P>] extends [L['data']]
        ? WithData<L, DataOf<P>>
        : never
    : never
  : never;

/** What `fromPlain` makes of the plain error `P` when the failures `L` are listed. */
export type RevivedError<P, L> = P extends { name: string; kind: string; message: string }
  ? [Exclude<keyof P, 'name' | 'kind' | 'message' | 'data' | symbol>] extends [never]
    ? [Named<P, L>] extends [never]
      ? Fail<P['kind'], DataOf<P>>
      : Named<P, L>
    : P
  : P;

/** JSON drops a `value` that is `undefined`. */
export type AnyPlain =
  { readonly ok: true; readonly value?: unknown } | { readonly ok: false; readonly error: unknown };

export type ValueIn<P> = P extends { readonly ok: true }
  ? 'value' extends keyof P
    ? P['value']
    : undefined
  : never;

// `toPlain` and `fromPlain` each have one overload for a `Value` and one for a promise of it. These types make the
// compiler report only one of the two. base/values/advice.ts in the core explains how.

/** The constraint of the overload for a promise. A `Value` passes too, so that `OnlyIfNot` can leave it to the other one. */
export type PromiseOf<Value, Given, Advice> = Inline<
  Expected<PromiseLike<Value>, Advice> | ([Given] extends [Value] ? Value : never)
>;

/** Skips an overload if `Given` is a `Value`, but never in generic code. */
export type OnlyIfNot<Given, Value, None> = OnlyIf<[Given] extends [Value] ? true : false, false, None>;

export type ToPlainAdvice = 'pass a Result or a promise of one, and wrap a bare error in err()';
export type FromPlainAdvice = 'pass what toPlain returned, or a promise of that';
