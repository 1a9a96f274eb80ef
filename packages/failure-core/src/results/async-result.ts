import { Context } from '../failures/fail.ts';
import type { Boundary } from '../printing/backtrace.ts';
import type { AsyncResult } from './async-result-types.ts';
import type { AnyResult, ErrorOf, ValueOf } from './result-types.ts';
import { type Callback, err, ok, type Wrapper } from './result.ts';

// Everything here chains with `then`. An `await` would put a frame of ours into async backtraces.

type Pending = Promise<AnyResult>;
type Method = (this: Pending, ...args: never[]) => unknown;

/** Passes one side of a result to a callback, waits for it, and builds the next result from its output. */
const onSide = (
  side: boolean,
  build: (output: unknown, input: AnyResult & { error?: unknown }, boundary: Boundary) => AnyResult,
) =>
  function (this: Pending, callback: Callback) {
    let input: AnyResult;
    const finish = (output: unknown): AnyResult => (input.ok === side ? build(output, input, finish) : input);
    return adopt(
      this.then((result) => {
        input = result;
        return result.ok === side && callback(result.ok ? result.value : result.error);
      }).then(finish),
    );
  };

/** These give what their callback gives, if they have one, so `then` does the waiting. */
const FORWARDED = [
  'match',
  'andThen',
  'orElse',
  'catchKind',
  'unwrapOr',
  'unwrapOrElse',
  'orThrow',
  'unwrap',
  'expect',
  'unwrapErr',
] as const;

const createMethods = () => {
  const methods: Record<string | symbol, Method> = {
    map: onSide(true, ok),
    mapErr: onSide(false, err),
    tap: onSide(true, (_, input) => input),
    tapErr: onSide(false, (_, input) => input),
    withContext: onSide(false, (value, input, boundary) =>
      err(new Context(value, { cause: input.error, boundary })),
    ),
    context(value: unknown) {
      return (this as AsyncResult<unknown, unknown>).wrapErr(Context, value);
    },
    wrapErr(type: Wrapper, ...data: unknown[]) {
      const boundary = (result: AnyResult): AnyResult =>
        result.ok ? result : err(new type(...data, { cause: result.error, boundary }));
      return adopt(this.then(boundary));
    },
    [Symbol.asyncIterator]() {
      return { next: () => this.then((result) => result[Symbol.iterator]().next()) };
    },
  };
  for (const name of FORWARDED) {
    methods[name] = function (...args) {
      return adopt(this.then((result) => (result[name] as (...args: never[]) => AnyResult)(...args)));
    };
  }
  // `constructor` is inherited, so `await` and `then` treat an AsyncResult as the plain promise it is.
  return Object.setPrototypeOf(methods, Promise.prototype) as object;
};

const prototype = /* @__PURE__ */ createMethods();

/** Gives the methods of an `AsyncResult` to a promise that nobody else holds. */
export const adopt = <T, E>(promise: Pending): AsyncResult<T, E> =>
  Object.setPrototypeOf(promise, prototype) as AsyncResult<T, E>;

/** Lifts a `Result`, or any promise of one, into an `AsyncResult`. The promise given is not changed. */
export const asyncResult = <R extends AnyResult>(
  source: R | PromiseLike<R>,
): AsyncResult<ValueOf<R>, ErrorOf<R>> => adopt(Promise.resolve(source).then());
