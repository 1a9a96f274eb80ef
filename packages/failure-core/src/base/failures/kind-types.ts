// How matching and recovering narrow an error type.
import type { Class } from '../chains/instance-test.ts';
import type { Expected, Inline } from '../values/advice.ts';
import type { EnumOf, Erased, KindIn, KindOf, KnownKind, LiteralKindIn, Subject } from './kinds.ts';
import type { CauseSubject, Context, Fail, FailureLike } from './fail.ts';

/**
 * Any depth of context over the errors `S`. It names only those innermost errors and not each layer, so the compiler
 * does not have to recurse.
 */
type Explained<S> = Context & { readonly '~subject': S };

/**
 * The error `E`, either bare or wrapped in any depth of context. Use it to declare a function's errors, as in
 * `Result<User, InContext<NoUser | DbDown>>`. Matching sees exactly `E`.
 *
 * @example
 * ```ts
 * import { defineFail, err, type InContext, type Result } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * export function logIn(id: number): Result<string, InContext<NoUser>> {
 *   return err(new NoUser(id)).context('could not log in');
 * }
 * ```
 */
export type InContext<E> = E | Explained<CauseSubject<string, E>>;

/** The errors in `E` that have the kind `K`. If none is known to have it, those whose kind is unknown. */
export type WithKind<E, K> = [K] extends [KnownKind<E>] ? Having<Subject<E>, K> : Erased<E> & { kind: K };
type Having<S, K> = S extends unknown ? (K extends LiteralKindIn<S> ? S : never) : never;

/**
 * The constraint of a kind `K` that `catchKind` looks for in `E`. A failure class passes too, so that `OnlyIf` can leave
 * it to the overload for classes.
 */
export type CatchableKind<E, K> = Inline<
  | Expected<KindOf<E>, 'pass one of these kinds, or a class from defineFail or defineEnum'>
  | ([K] extends [Class<Fail>] ? Class<Fail> : never)
>;

/** The kinds and enum names in `E`. They keep TypeScript from merging two error types that have the same shape. */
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

/** The errors in `E` that are instances of `T`. If none is known to be one, `T` itself. */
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

/**
 * The errors in `E` that remain after `catchKind` has caught `Caught`, a kind or a failure. They keep their context.
 */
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
