import { isError } from 'failure-internal';
import type { Boundary } from '../printing/backtrace.ts';
import type { AsyncResult } from '../results/async-result-types.ts';
import { follow } from '../results/async-result.ts';
import { isCallable } from '../results/callable.ts';
import type { AnyResult, Result } from '../results/result-types.ts';
import { err, ok, replacing } from '../results/result.ts';
import { erase } from './failure.ts';

/**
 * The `then` of `T`, or `never`. As with `Outcomes` in gen.ts, it is inferred so that it resolves in generic
 * code, and `Delay` is there only to put the inference off until the call.
 */
type ThenOf<T, Delay> = Delay & { value: T | { then: never } } extends {
  value: { then: infer Then } | infer _Other;
}
  ? Then
  : never;

/** Nothing for a sync function. For an async one, a message that no function is assignable to. */
type SyncOnly<Then, Remedy extends string = 'attemptAsync'> = unknown extends Then
  ? unknown
  : [Extract<Then, (...args: never) => unknown>] extends [never]
    ? unknown
    : `use ${Remedy} for a function that returns a promise`;

/** Makes the error from the thrown value, as it was thrown. `Given` stays `unknown` where there is no such function. */
type ToError<E, Given = unknown> = ((thrown: unknown) => E) & Given;

/** What follows the source: a `toError`, or what a caller such as `list.map` passes to any callback. */
type Conversion<E, Given> =
  [toError?: ToError<E, Given> | undefined] | [index: number] | [key: unknown, collection: object];

/** `E` may come from the expected type, which must not be believed unless a `toError` makes one. */
type Converted<E, Given> = unknown extends Given ? Error : E;

const errorOf = (thrown: unknown, toError: unknown, boundary: Boundary): unknown => {
  if (typeof toError === 'function') return (toError as ToError<unknown>)(thrown);
  return isError(thrown) ? thrown : erase(thrown, boundary);
};

// Apart from `errorOf`, which must be no tail call: JavaScriptCore would drop the frame of the boundary.
const failed = (error: unknown, thrown: unknown): AnyResult => replacing(thrown, err(error));

/**
 * Runs a function that may throw. The error is what `toError` makes of the thrown value. Without one, a thrown
 * `Error` is the `Err` as it is, and any other value comes in a `Failure`. For an async function, use `attemptAsync`.
 */
export function attempt<T, Delay = unknown, const E = Error, Given = unknown>(
  run: (() => T) & NoInfer<SyncOnly<ThenOf<T, Delay>>>,
  ...conversion: Conversion<E, Given>
): Result<T, Converted<E, Given>>;
export function attempt(run: () => unknown, toError?: unknown, _collection?: unknown): AnyResult {
  try {
    return ok(run());
  } catch (thrown) {
    return failed(errorOf(thrown, toError, attempt), thrown);
  }
}

/** As `attempt`, for a promise or a function that gives one. It catches a throw before the promise too. */
export function attemptAsync<T, const E = Error, Given = unknown>(
  source: PromiseLike<T> | (() => T | PromiseLike<T>),
  ...conversion: Conversion<E, Given>
): AsyncResult<T, Converted<E, Given>>;
export function attemptAsync(
  source: unknown,
  toError?: unknown,
  _collection?: unknown,
): AsyncResult<unknown, unknown> {
  const running = new Promise((resolve) => {
    resolve(isCallable(source) ? source() : source);
  });
  return follow(running, ok, (thrown, boundary) => failed(errorOf(thrown, toError, boundary), thrown));
}

/** Wraps a throwing function once, so that each call is an `attempt`. It keeps the parameters and `this`. */
export function attemptFn<This, A extends unknown[], T, Delay = unknown, const E = Error, Given = unknown>(
  run: ((this: This, ...args: A) => T) & NoInfer<SyncOnly<ThenOf<T, Delay>, 'attemptAsyncFn'>>,
  toError?: ToError<E, Given>,
): (this: This, ...args: A) => Result<T, Converted<E, Given>>;
export function attemptFn(run: (...args: unknown[]) => unknown, toError?: unknown) {
  return function attempted(this: unknown, ...args: unknown[]): AnyResult {
    try {
      return ok(Reflect.apply(run, this, args));
    } catch (thrown) {
      return failed(errorOf(thrown, toError, attempted), thrown);
    }
  };
}

/** As `attemptFn`, for a function that gives a promise: each call is an `attemptAsync`. */
export function attemptAsyncFn<This, A extends unknown[], T, const E = Error, Given = unknown>(
  run: (this: This, ...args: A) => T | PromiseLike<T>,
  toError?: ToError<E, Given>,
): (this: This, ...args: A) => AsyncResult<T, Converted<E, Given>> {
  return function (...args) {
    // On an RPC method, `run.apply` would be one more remote property.
    return attemptAsync<T, E, Given>(() => Reflect.apply(run, this, args), toError);
  };
}
