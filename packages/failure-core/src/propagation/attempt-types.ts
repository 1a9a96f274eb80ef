// The parameter types of the `attempt` family.

/**
 * The `then` of `T`, or `never`. As with `Sides` in gen-types.ts, it is inferred so that it resolves in generic
 * code, and `Delay` is there only to put the inference off until the call.
 */
export type ThenOf<T, Delay> = Delay & { value: T | { then: never } } extends {
  value: { then: infer Then } | infer _Other;
}
  ? Then
  : never;

/** Nothing for a sync function. For an async one, a message that no function is assignable to. */
export type SyncOnly<Then, Remedy extends string = 'attemptAsync'> = unknown extends Then
  ? unknown
  : [Extract<Then, (...args: never) => unknown>] extends [never]
    ? unknown
    : `use ${Remedy} for a function that returns a promise`;

/** Makes the error from the thrown value, as it was thrown. `Given` stays `unknown` where there is no such function. */
export type ToError<E, Given = unknown> = ((thrown: unknown) => E) & Given;

/** What follows the source: a `toError`, or what a caller such as `list.map` passes to any callback. */
export type Conversion<E, Given> =
  [toError?: ToError<E, Given> | undefined] | [index: number] | [key: unknown, collection: object];

/** `E` may come from the expected type, which must not be believed unless a `toError` makes one. */
export type Converted<E, Given> = unknown extends Given ? Error : E;

/**
 * A promise, or a function that gives one. `Run` is inferred last, so the function type stays out of the type that
 * the compiler expects of a promise. It would otherwise be inferred into the value of a `Promise.reject()` there.
 */
export type Source<T, Run> = PromiseLike<T> | ((() => T | PromiseLike<T>) & Run);
