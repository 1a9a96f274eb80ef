// How our signatures put advice into the compiler's error messages. tests/messages has the message for each mistake.

/**
 * Accepts exactly the same values as `T`. The compiler prints an alias with its arguments, so a wrong argument reads:
 * `Type 'number' is not assignable to type 'Expected<Result<unknown, unknown>, "use map">'`. The second member of the
 * union adds nothing, and is only there because the compiler forgets an alias of a single type.
 *
 * To fit the advice to the mistake, use it in a constraint: `<N extends Expected<AnyResult, AdviceFor<N>>>`. If the
 * inferred `N` breaks its constraint, the compiler reports the constraint, with the advice for that `N`.
 *
 * Do not wrap the whole type of a callback in it, because the compiler cannot infer from a generic function, such as
 * `ok`, to a union. Wrap the callback's return type.
 */
export type Expected<T, Advice> = T | (T & Record<never, Advice>);

/**
 * Makes the compiler skip an overload unless `Given` is a `Wanted`. If several overloads reject a call, the message is
 * "No overload matches this call", followed by all of them. But an overload that needs one more argument is left out,
 * so only the relevant one is reported. Use it as the constraint of a rest parameter's type:
 * `<E, None extends OnlyIf<E, Error> = []>(error: E, ...none: None)`.
 *
 * The first member is an indexed type and not a plain conditional type, so that it accepts `[]` when `Given` is a type
 * parameter. In generic code, the overload is therefore never skipped.
 */
export type OnlyIf<Given, Wanted> =
  | { fits: [] }[[Given] extends [Wanted] ? 'fits' : never]
  | ([Given] extends [Wanted] ? never : [extra: 'remove this argument']);

/**
 * A type parameter that breaks its constraint is replaced by that constraint. Add this to the constraint, so that
 * `OnlyIf` can still see that the argument was wrong. It reaches a message only if an extra argument brings the skipped
 * overload back.
 */
export type Mismatch = 'this call has too many arguments';
