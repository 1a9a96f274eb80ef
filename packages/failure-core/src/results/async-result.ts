import { Context } from '../failures/fail.ts';
import { wrap, type Wrapper } from '../failures/wrap.ts';
import type { Boundary } from '../printing/backtrace.ts';
import type { AsyncResult } from './async-result-types.ts';
import type { AnyResult, Err, ErrorOf, ValueOf } from './result-types.ts';
import { type Callback, err, ok } from './result.ts';

// Everything here chains with `then`. An `await` would put a frame of ours into async backtraces.

type Pending = Promise<AnyResult>;
/** `then` gives a promise that has our methods. `~then` gives a plain one, which is cheaper. */
type Adopted = Pending & { '~then': Pending['then'] };
type Method = (this: Adopted, ...args: never[]) => unknown;

/** A callback that throws, as `raise` does, may ask for the place where it is handed over. No stack has that later. */
type Recover = Callback & { '~calledFrom'?: (boundary: unknown) => Callback };

/** Passes one side of a result to a callback, waits for it, and builds the next result from its output. */
const onSide = (
  side: boolean,
  build: (output: unknown, input: AnyResult & { error?: unknown }, boundary: Boundary) => AnyResult,
) =>
  function (this: Adopted, callback: Callback) {
    let input: AnyResult;
    const finish = (output: unknown): AnyResult => (input.ok === side ? build(output, input, finish) : input);
    return adopt(
      this['~then']((result) => {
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
      return (this as Pending as AsyncResult<unknown, unknown>).wrapErr(Context, value);
    },
    wrapErr(type: Wrapper, ...data: unknown[]) {
      const boundary = (result: AnyResult): AnyResult =>
        result.ok ? result : err(wrap(type, data, result.error, boundary));
      return this.then(boundary);
    },
    unwrapOrElse(recover: Recover) {
      const handler = recover['~calledFrom']?.(methods.unwrapOrElse) ?? recover;
      return this.then((result) => result.unwrapOrElse(handler));
    },
    [Symbol.asyncIterator]() {
      let steps: Iterator<unknown>;
      return { next: () => this['~then']((result) => (steps ??= result[Symbol.iterator]()).next()) };
    },
  };
  for (const name of FORWARDED) {
    methods[name] = function (...args) {
      return this.then((result) => (result[name] as (...args: never[]) => AnyResult)(...args));
    };
  }
  return methods;
};

const methods = /* @__PURE__ */ createMethods();

/** The prototype of an `AsyncResult`. `constructor` is inherited, so `await` treats one as the promise that it is. */
const above = (promises: object): object => ({
  __proto__: promises,
  ...methods,
  '~then'(onValue: unknown, onThrow: unknown): Pending {
    return (super.then as (...handlers: unknown[]) => Pending)(onValue, onThrow);
  },
  // Tracers return what this gives in place of ours. `catch` and `finally` call it.
  then(this: Adopted, onValue: never, onThrow: never) {
    return adopt(this['~then'](onValue, onThrow));
  },
});

/** The methods above each kind of promise met so far. Dexie and zone.js put their own in place of the global. */
const prototypes = /* @__PURE__ */ new WeakMap<object, object>();

/** Gives the methods of an `AsyncResult` to a promise that nobody else holds. */
export const adopt = <T, E>(promise: Pending): AsyncResult<T, E> => {
  // The key is not the prototype, because V8 is slow to give that.
  let prototype = prototypes.get(promise.constructor);
  if (!prototype) {
    prototype = above(Object.getPrototypeOf(promise) as object);
    prototypes.set(promise.constructor, prototype);
  }
  return Object.setPrototypeOf(promise, prototype) as AsyncResult<T, E>;
};

/** Lifts a `Result`, or any promise of one, into an `AsyncResult`. The promise given is not changed. */
export const asyncResult = <R extends AnyResult>(
  source: R | PromiseLike<R>,
): AsyncResult<ValueOf<R>, ErrorOf<R>> => adopt(Promise.resolve(source).then());

/** `ok` as an `AsyncResult`, for a branch of an async function that has nothing to wait for. */
export const okAsync = ((value: unknown): unknown => asyncResult(ok(value))) as {
  (): AsyncResult<void, never>;
  <T>(value: T): AsyncResult<T, never>;
};

/** `err` as an `AsyncResult`, for a branch of an async function that has nothing to wait for. */
export const errAsync = <const E>(error: E): AsyncResult<never, E> => asyncResult<Err<E>>(err(error));
