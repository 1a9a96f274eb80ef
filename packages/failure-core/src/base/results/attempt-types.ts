// The parameter types of the `attempt` family.
import type { ExpectedFunction, Inline } from '../values/advice.ts';
import type { MaybePromise } from './promise-types.ts';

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

/**
 * Converts the thrown value to the error. `Given` is inferred as the argument's own type, and is `unknown` if the
 * argument was left out.
 */
export type ToError<E, Given = unknown> = Inline<((thrown: unknown) => E) & Given>;

/**
 * What else the second argument may be. `list.map(attempt)` passes an index and the list, and `Array.from` passes only
 * an index. An index has the type `number`, whereas a mistake such as `42` has a literal type, and gets the advice.
 */
export type Position<Given, Rest> = Rest extends []
  ? [Given, number] extends [number, Given]
    ? number
    : 'pass a function that takes the thrown value, which is unknown, and returns the error'
  : unknown;

/**
 * The error type of an attempt. The compiler may infer `E` from the type that the caller expects, so `E` is used only
 * if the second argument is a function. If it is missing or is an index, the error type is `Error`.
 */
export type Converted<E, Given> = number extends Given ? Error : E;

/**
 * A promise, or a function that returns one. `Run` is inferred as the function's type, and `Passed` as the type of a
 * promise that is passed directly. While `Run` is not yet inferred, it also keeps the function type out of the type
 * that the compiler expects of a promise. Otherwise a `Promise.reject()` would be inferred to resolve to that function.
 */
export type Source<T, Run, Passed, Defer> = Inline<
  | PromiseLike<T>
  | (ExpectedFunction<MaybePromise<T, Run, Defer>, 'pass a promise, or a function with no parameters'> & Run)
  | Passed
>;

/** The function that `attempt` calls. */
export type SyncSource<T, Delay> = Inline<
  ExpectedFunction<T, 'pass a sync function with no parameters, or use attemptAsync for a promise'> &
    NoInfer<SyncOnly<ThenOf<T, Delay>>>
>;
