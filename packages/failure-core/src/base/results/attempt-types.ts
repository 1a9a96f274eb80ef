// The parameter types of the `attempt` family.

/**
 * The type of `T`'s `then` method, or `never`. It uses `infer`, because a plain conditional type would stay unresolved
 * in generic code. `Delay` is an unused type parameter of the caller, which makes the compiler wait until the call to
 * do that inference.
 */
export type ThenOf<T, Delay> = Delay & { value: T | { then: never } } extends {
  value: { then: infer Then } | infer _Other;
}
  ? Then
  : never;

/**
 * `unknown` for a sync function, which changes nothing. For an async one it is a string type, so that the call fails to
 * compile with that advice in the message.
 */
export type SyncOnly<Then, Remedy extends string = 'attemptAsync'> = unknown extends Then
  ? unknown
  : [Extract<Then, (...args: never) => unknown>] extends [never]
    ? unknown
    : `use ${Remedy} for a function that returns a promise`;

/** Makes the error from the thrown value, as it was thrown. `Given` stays `unknown` where there is no such function. */
export type ToError<E, Given = unknown> = ((thrown: unknown) => E) & Given;

/**
 * What else the second argument may be. `list.map(attempt)` passes an index and the list, and `Array.from` only an index,
 * which is told from a mistake such as `42` by being no literal. The string type makes the compiler print that advice.
 */
export type Position<Given, Rest> = Rest extends []
  ? [Given, number] extends [number, Given]
    ? number
    : 'a function from the thrown value, which is unknown, to the error'
  : unknown;

/**
 * The error type of an attempt. The compiler may infer `E` from the type that the caller expects, so `E` counts only if
 * a `toError` was given, and not nothing or an index.
 */
export type Converted<E, Given> = number extends Given ? Error : E;

/**
 * A promise, or a function that gives one. `Run` is inferred last, so the function type stays out of the type that
 * the compiler expects of a promise. It would otherwise be inferred into the value of a `Promise.reject()` there.
 */
export type Source<T, Run> = PromiseLike<T> | ((() => T | PromiseLike<T>) & Run);
