// What the compiler knows of the kinds in an error type. `subjectOf` is the same walk at run time.
import type { CauseSubject, Context, FailureLike, Subject } from './fail.ts';

/** Context of any depth over the errors `S`. It asks only for the flat list, so the compiler never recurses. */
type Explained<S> = Context & { readonly '~subject': S };

/**
 * `E`, bare or under any depth of context: how a function declares its errors, as in
 * `Result<User, InContext<NoUser | DbDown>>`. Matching sees exactly `E` in it.
 */
export type InContext<E> = E | Explained<CauseSubject<string, E>>;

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

/** The name of the enum that a failure is a variant of, or `never`. */
type EnumOf<S> = S extends { readonly kind: string; readonly '~enum'?: infer Name }
  ? string extends Name
    ? never
    : Name
  : never;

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

/** `E` without the errors that `Caught` catches. The others keep their context. */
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
