// Types that work out which kinds an error type can have. They look only at the shape of a type, so they import nothing
// from the core.

/** The errors in `E` with their contexts and `Failure`s removed: what `matchError` hands to a handler. */
export type Subject<E> = E extends { readonly '~subject': infer S } ? S : E;

/** The kinds that `E` matches as. It is `string` when `E` may hold any failure, as `Error` may. */
export type KindOf<E> = KindIn<Subject<E>>;
export type KindIn<S> = S extends { readonly kind: infer K extends string } ? K : string;

/** The literal kinds that `E` is known to match as. */
export type KnownKind<E> = LiteralKindIn<Subject<E>>;
export type LiteralKindIn<S> = S extends { readonly kind: infer K extends string }
  ? string extends K
    ? never
    : K
  : never;

/** The errors in `E` whose kind is not known at compile time. */
export type Erased<E> = ErasedIn<Subject<E>>;
type ErasedIn<S> = S extends unknown ? (string extends KindIn<S> ? S : never) : never;

/** The keys that a table by kind must have, to cover every error in `E`, when it has the keys `K`. */
export type NeededKinds<E, K> = '_' extends K
  ? never
  : KnownKind<E> | ([Erased<E>] extends [never] ? never : '_');

/** The name of the enum that a failure is a variant of, or `never`. */
export type EnumOf<S> = S extends { readonly kind: string; readonly '~enum'?: infer Name }
  ? string extends Name
    ? never
    : Name
  : never;
