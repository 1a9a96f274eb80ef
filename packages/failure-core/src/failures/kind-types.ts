// What the compiler knows of the kinds in an error type. `subjectOf` is the same walk at run time.
import type { Context } from './fail.ts';

/** What makes a context's value a failure. It is a shape, so that a cloned failure still counts. */
interface FailureLike {
  readonly kind: string;
  readonly message: string;
}

/** The errors that `E` matches as, once context is looked through. */
export type Subject<E> =
  E extends Context<infer D, infer C>
    ? D extends FailureLike
      ? Subject<D>
      : C extends null | undefined
        ? E
        : Subject<C>
    : E;

/** The kinds that `E` matches as. It is `string` when `E` may hold any failure, as `Error` may. */
export type KindOf<E> = KindIn<Subject<E>>;
type KindIn<S> = S extends { readonly kind: infer K extends string } ? K : string;

/** The literal kinds that `E` is known to match as. */
export type KnownKind<E> = LiteralKindIn<Subject<E>>;
type LiteralKindIn<S> = S extends { readonly kind: infer K extends string }
  ? string extends K
    ? never
    : K
  : never;

/** The errors in `E` that match as the kind `K`. Where none is known to, all that might. */
export type WithKind<E, K> = [K] extends [KnownKind<E>] ? Having<Subject<E>, K> : Erased<E> & { kind: K };
type Having<S, K> = S extends unknown ? (K extends LiteralKindIn<S> ? S : never) : never;

/** The errors in `E` whose kind is not known at compile time. */
export type Erased<E> = ErasedIn<Subject<E>>;
type ErasedIn<S> = S extends unknown ? (string extends KindIn<S> ? S : never) : never;

/** `E` without the errors that match as the kind `K`. The others keep their context. */
export type WithoutKind<E, K> = E extends unknown
  ? [KindOf<E>] extends [K]
    ? never
    : E extends Context<infer D, infer C>
      ? [D] extends [FailureLike]
        ? Context<WithoutKind<D, K>, C>
        : Context<D, WithoutKind<C, K>>
      : E
  : never;
