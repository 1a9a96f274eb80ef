// How matching and recovering narrow an error type.
import type { EnumOf, Erased, KindIn, KnownKind, LiteralKindIn, Subject } from 'failure-internal';
import type { CauseSubject, Context, FailureLike } from './fail.ts';

/** Context of any depth over the errors `S`. It asks only for the flat list, so the compiler never recurses. */
type Explained<S> = Context & { readonly '~subject': S };

/**
 * `E`, bare or under any depth of context: how a function declares its errors, as in
 * `Result<User, InContext<NoUser | DbDown>>`. Matching sees exactly `E` in it.
 */
export type InContext<E> = E | Explained<CauseSubject<string, E>>;

/** The errors in `E` that match as the kind `K`. Where none is known to, all that might. */
export type WithKind<E, K> = [K] extends [KnownKind<E>] ? Having<Subject<E>, K> : Erased<E> & { kind: K };
type Having<S, K> = S extends unknown ? (K extends LiteralKindIn<S> ? S : never) : never;

/** What tells the errors in `E` apart when their shapes do not. */
export type Identity<E> = [KnownKind<E>, EnumOf<Subject<E>>];

/** `S` if it is known to be an instance of one of the failures `T`. */
type InstanceIn<S, T> = T extends { readonly kind: infer K }
  ? string extends K
    ? never
    : S extends T
      ? [EnumOf<S>, EnumOf<T>] extends [EnumOf<T>, EnumOf<S>]
        ? S
        : never
      : never
  : never;

/** The errors in `E` that match as an instance of `T`. Where none is known to, `T` itself. */
export type WithClass<E, T> = [InstanceIn<Subject<E>, T>] extends [never] ? T : InstanceIn<Subject<E>, T>;

/** The subjects `S` that are not caught by `Caught`, which is a kind or the instances of a class. */
type Uncaught<S, Caught> = S extends unknown
  ? [Caught] extends [string]
    ? [KindIn<S>] extends [Caught]
      ? never
      : S
    : [InstanceIn<S, Caught>] extends [never]
      ? S
      : never
  : never;

/** What `catchKind` leaves of the errors `E`, when `Caught` is a kind or a failure. The rest keep their context. */
export type Without<E, Caught> = E extends unknown
  ? [Uncaught<Subject<E>, Caught>] extends [never]
    ? never
    : E extends Context<infer D, infer C>
      ? [D] extends [FailureLike]
        ? Context<Without<D, Caught>, C>
        : unknown extends C
          ? unknown extends Subject<E>
            ? E
            : Explained<Uncaught<Subject<E>, Caught>>
          : Context<D, Without<C, Caught>>
      : E
  : never;
