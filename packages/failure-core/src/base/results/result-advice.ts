// The advice for a value that should have been a `Result`. `mini` and the full entry share the `Result` type, so advice
// that names an export which `mini` lacks says "the full entry".
import type { OurAsyncResult, Thenable } from './promise-types.ts';

/** The advice for each member of `Given` that is not a `Result`. The other parameters are the advice for those cases. */
export type ResultAdvice<Given, ForValue, ForPromise, ForPromisedResult = never> = Given extends OurResult
  ? never
  : unknown extends Given
    ? 'pass a function that returns a Result'
    : Given extends OurAsyncResult
      ? ForPromisedResult
      : Given extends Thenable<infer Value>
        ? Value extends OurResult
          ? ForPromisedResult
          : ValueAdvice<Value, ForPromise>
        : ValueAdvice<Given, ForValue>;

type OurResult = { readonly '~sides': unknown };

type ValueAdvice<Given, Otherwise> = Given extends Error
  ? 'wrap the error in err() to make a Result'
  : Given extends (...args: never) => unknown
    ? 'this is a function, not a Result: call it'
    : Given extends { isOk(): boolean }
      ? "convert another library's result with fromResult, from the full entry of failure-compat"
      : Otherwise;

export type AndThenAdvice<N> = ResultAdvice<
  N,
  'return a Result, or use map for a plain value',
  'andThen cannot wait: wrap the promise in attemptAsync, and await that or use andThenAsync from the full entry',
  'andThen cannot wait: await the step outside it, or use andThenAsync from the full entry'
>;

type CannotWait =
  'this method needs a Result and cannot wait: await outside it, or start with asyncResult(result) from the full entry';

/**
 * The callback of `orElse` and `catchKind`. The compiler cuts a long type short, so this alias shows the return type,
 * which holds the advice, before the error types.
 */
export type Recovery<Returns, Args extends unknown[]> = (...args: Args) => Returns;

/** For the callbacks of `orElse` and `catchKind`. */
export type RecoverAdvice<N> = ResultAdvice<N, 'return a Result, such as ok(value)', CannotWait, CannotWait>;

/** For a callback that may return a `Result` or a promise of one. */
export type TaskAdvice<R> = ResultAdvice<
  R,
  'return a Result, such as ok(value)',
  'return a Result: wrap a plain promise in attemptAsync'
>;

/** For the callback of an `AsyncResult`'s `andThen`, and of `andThenAsync`. */
export type StepAdvice<N> = ResultAdvice<
  N,
  'return a Result, or use map for a plain value',
  'return a Result: wrap a plain promise in attemptAsync, or use map'
>;

export type WrapAdvice = 'pass a failure class, and then its data as a second argument if it needs any';

export type MatchAdvice = 'pass an object with both handlers, ok and err';
