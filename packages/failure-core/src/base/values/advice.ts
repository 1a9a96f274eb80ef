// How our signatures put advice into the compiler's error messages. tests/messages has the message for each mistake.

/**
 * Accepts exactly the same values as `T`. The compiler prints an alias with its arguments, so a wrong argument reads:
 * `Type 'number' is not assignable to type 'Expected<Result<unknown, unknown>, "use map">'`. The second member of the
 * union adds nothing, and is only there because the compiler forgets an alias of a single type.
 *
 * To fit the advice to the mistake, use it in a constraint: `<N extends Expected<AnyResult, AdviceFor<N>>>`. If the
 * inferred `N` breaks its constraint, the compiler reports the constraint, with the advice for that `N`.
 *
 * Do not wrap the whole type of a callback or a class in it, because the compiler cannot infer from a generic function,
 * such as `ok`, to a union. Wrap the callback's return type, or use one of the next two types. Do not wrap a type whose
 * properties are all optional either, because it would then accept a number.
 */
export type Expected<T, _Advice> = T | (T & { [Key in never]: Key });

/** Like `Expected`, for a function that has no parameters and returns a `T`. */
export type ExpectedFunction<T, _Advice> = () => T;

/** Like `Expected`, for a class whose instances are `T`. */
export type ExpectedClass<T, _Advice> = abstract new (...args: never) => T;

/**
 * Makes the compiler skip an overload unless `Given` is a `Wanted`. If several overloads reject a call, the message is
 * "No overload matches this call", followed by all of them. But an overload with the wrong number of parameters is left
 * out, so only the relevant one is reported. Use it as the constraint of a rest parameter's type:
 * `<E, None extends OnlyIf<E, Error, None> = []>(error: E, ...none: None)`.
 *
 * The first member is an indexed type and not a plain conditional type, so that it accepts `[]` when `Given` is a type
 * parameter. In generic code, the overload is therefore never skipped. The second member has another length than the
 * call's own extra arguments, `None`.
 */
export type OnlyIf<Given, Wanted, None = []> =
  | { fits: [] }[[Given] extends [Wanted] ? 'fits' : never]
  | ([Given] extends [Wanted] ? never : [None] extends [[]] ? [extra: never] : []);

/** Intersect a parameter with this to infer the whole argument as `Given`, for `OnlyIf`. It resolves to `unknown`. */
export type Inferring<Given> = [Given] extends [never] ? Given : unknown;

/**
 * Add this to a parameter's union to infer the argument as `Given`. It resolves to `never`, so it accepts nothing and
 * stays out of messages. An intersection would be plainer, but in TypeScript 5.4 it leaves callbacks' parameters untyped.
 */
export type AsWritten<Given> = [Given] extends [never] ? Given : never;

/**
 * A type parameter that breaks its constraint is replaced by that constraint. Add this to the constraint, so that
 * `OnlyIf` can still see that the argument was wrong.
 */
export type Mismatch = 'the argument does not match';

/** Keeps the name of a private alias out of messages: with `type A = Inline<string | Error>`, they show the union. */
export type Inline<T> = T;
