import type { Inline } from '../values/advice.ts';
import { hide } from '../values/hide.ts';
import { Fail, type FailOptions } from './fail.ts';

/** The message of a failure: a string, or a function of the failure's data and, optionally, its cause. */
type Display = Inline<string | Describe>;
type Describe = Inline<(data: never, cause: never) => string>;

/** The third argument of `defineFail` and `defineEnum`. They also take `help`, whose type depends on the data. */
export interface DefineOptions {
  /** Set to `false` to never capture a backtrace, for failures that are ordinary control flow. */
  readonly backtrace?: boolean;
  /** Set to `true` for failures that are thrown. Each instance is then a native error, which always has a stack. */
  readonly native?: boolean;
}

/**
 * The class that `defineFail` returns for the kind `K` and the message or message function `S`. Its instances also have
 * the type `Mark`.
 */
export type FailClass<K extends string, S, Mark = unknown> = S extends (...args: infer A) => string
  ? A extends [data: infer D, cause: infer C]
    ? new (data: D, options: { readonly cause: C }) => Fail<K, D, C> & Mark
    : A extends []
      ? new (data?: undefined, options?: FailOptions) => Fail<K, undefined> & Mark
      : A extends [unknown, ...unknown[]]
        ? new (data: A[0], options?: FailOptions) => Fail<K, A[0]> & Mark
        : new (data?: A[0], options?: FailOptions) => Fail<K, A[0]> & Mark
  : new (options?: FailOptions) => Fail<K, undefined> & Mark;

/** A failure of the kind `K` from the enum called `Name`, with the data `D` and the cause `C`. */
export interface Variant<Name extends string, K extends string, D = unknown, C = unknown> extends Fail<
  K,
  D,
  C
> {
  /** Exists only in the type, to distinguish `UserError.NotFound` from `FileError.NotFound`. */
  readonly '~enum'?: Name;
}

type VariantClass<Name extends string, K extends string, S> = string extends Name
  ? FailClass<K, S>
  : FailClass<K, S> extends new (...args: infer A) => { data: infer D; cause: infer C }
    ? new (...args: A) => Variant<Name, K, D, C>
    : never;

type VariantClasses<V, Name extends string> = {
  // With `as`, the compiler keeps the doc comment of each variant, which `K in keyof V & string` would lose.
  readonly [K in keyof V as K & string]: VariantClass<Name, K & string, V[K]>;
};

/**
 * The help text that `report` prints for a failure with the message `S`: a string, or a function of the failure's data.
 */
type Help<S> = string | ((data: S extends (...args: infer A) => string ? A[0] : undefined) => string);

type Options = DefineOptions & { readonly help?: unknown };

type Instance<C> = C extends new (...args: never) => infer F ? F : never;

/** What `defineEnum` returns: a base class, which has a subclass for each variant as a property. */
export type EnumClass<V, Name extends string = string> = (abstract new (
  useAVariant: never,
) => { [K in keyof V & string]: Instance<VariantClass<Name, K, V[K]>> }[keyof V & string]) &
  VariantClasses<V, Name>;

/** The union of an enum's failures: `type E = Variants<typeof E>`. */
export type Variants<E> = E extends abstract new (...args: never) => infer F ? F : never;

/** Builds the message. If that throws, the message is the name, so that the original error is not lost. */
const messageOf = (name: string, display: Describe, data: unknown, cause: unknown): string => {
  try {
    // FailClass ties the constructor's parameters to those of the display function.
    return `${display(data as never, cause as never)}`;
  } catch {
    return name;
  }
};

const define = (Base: typeof Fail, name: string, kind: string, display: Display, options?: Options) =>
  class extends Base<string> {
    // A static field is enumerable, and the name that a class gets by default is not. That is how `deserialize` tells
    // this name from one that a minifier chose.
    static override readonly name = name;
    static override backtrace = options?.backtrace;
    static override native = options?.native;
    static readonly '~help' = options?.help;

    constructor(dataOrOptions?: unknown, afterData?: FailOptions) {
      if (typeof display === 'string')
        super(kind, display, undefined, dataOrOptions as FailOptions | undefined);
      else super(kind, messageOf(name, display, dataOrOptions, afterData?.cause), dataOrOptions, afterData);
      this.name = name;
    }
  };

/**
 * Defines a failure class in one line. `display` is the message, or a function that returns it. That function's first
 * parameter sets the type of the failure's data. If it has a second parameter, the failure requires a cause.
 *
 * @example
 * ```ts
 * import { defineFail } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const error = new NoUser(7);
 * console.log(error.kind, error.data, error.message);
 * // NoUser 7 no user 7
 * ```
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineFail<K extends string, S extends Display>(
  name: K,
  display: S,
  options?: DefineOptions & { readonly help?: NoInfer<Help<S>> | undefined },
): FailClass<K, S> {
  return define(Fail, name, name, display, options) as unknown as FailClass<K, S>;
}

/**
 * Defines a family of failures. `E.A` is a class with the name `'E.A'` and the kind `'A'`, and extends `E`.
 *
 * @example
 * ```ts
 * import { defineEnum } from 'failure-core';
 *
 * const PayError = defineEnum('PayError', {
 *   Declined: 'the card was declined',
 *   TooMuch: (limit: number) => `the limit is ${limit}`,
 * });
 *
 * const error = new PayError.TooMuch(50);
 * console.log(error.name, error.message, error instanceof PayError);
 * // PayError.TooMuch the limit is 50 true
 * ```
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineEnum<V extends Record<string, Display>, Name extends string = string>(
  name: Name,
  variants: V,
  options?: DefineOptions & { readonly help?: NoInfer<{ readonly [K in keyof V]?: Help<V[K]> }> | undefined },
): EnumClass<V, Name> {
  class Enum<K extends string, D, C> extends Fail<K, D, C> {}
  for (const [kind, display] of Object.entries(variants)) {
    const help = options?.help && Object.hasOwn(options.help, kind) ? options.help[kind] : undefined;
    // Assignment would fail for a variant called `name` or `length`.
    hide(Enum, kind, define(Enum, `${name}.${kind}`, kind, display, { ...options, help }));
  }
  return Enum as unknown as EnumClass<V, Name>; // The loop added the variants.
}
