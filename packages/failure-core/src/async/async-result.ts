import { startStackAt } from '../base/values/native.ts';
import { Context } from '../base/failures/fail.ts';
import { wrap, type Wrapper } from '../base/failures/wrap.ts';
import type { Boundary } from '../base/values/hooks.ts';
import { type Protocol, realm, type Tracer } from '../base/values/protocol.ts';
import type { AnyResult, Err, ErrorOf, AwaitableResult, ValueOf } from '../base/results/result-types.ts';
import type { Thenable } from '../base/results/promise-types.ts';
import type { ResultAdvice, StepAdvice } from '../base/results/result-advice.ts';
import type { Expected } from '../base/values/advice.ts';
import { type Callback, err, ok, replacing, wrapping } from '../base/results/result.ts';
import type { AsyncResult } from './async-result-types.ts';

// An `AsyncResult` is a native promise whose prototype has been swapped for one with the methods of a result. This file
// uses `then` and never `await`, which would add a frame of this library to async backtraces.

type Pending = AsyncResult<unknown, unknown>;
type Method = (this: Pending, ...args: never[]) => unknown;
/**
 * One step of a chain. A backtrace that is captured during it must start at the caller of `boundary`. That is the step
 * itself, unless a wrapper has called it.
 */
type Step<T> = (input: T, boundary?: Boundary) => unknown;

/**
 * A callback of `unwrapOrElse`. `raise` has `~calledFrom`, to capture the caller's location now: by the time it runs,
 * that caller is no longer on the stack.
 */
type Recover = Callback & Partial<Pick<Protocol, '~calledFrom'>>;

/**
 * Calls the native `then`. The `then` of an `AsyncResult` also adds our methods to the promise that it returns, which
 * costs more.
 */
const plainThen = (source: PromiseLike<unknown>, onValue: unknown, onThrow?: unknown) =>
  (((source as Partial<Protocol>)['~then'] ?? source.then) as Callback).call(
    source,
    onValue,
    onThrow,
  ) as Promise<never>;

/** Returns the output of a step, once the tracer has heard of it. */
const settled = (tracer: Tracer, promise: object, input: unknown, output: unknown): unknown => {
  tracer.settle(promise, input, output);
  return output;
};

/**
 * Runs a step after a promise, and returns its outcome as an `AsyncResult`. If there is a tracer, a wrapper reports that
 * outcome to it. The tracer could not listen to the promise itself without marking a rejection as handled.
 */
export const follow = <T>(source: PromiseLike<T>, onValue: Step<T>, onThrow?: Step<unknown>): Pending => {
  const tracer = realm['~failure.hooks'];
  if (!tracer) return addMethods(plainThen(source, onValue, onThrow));
  const fulfilled = (input: T): unknown => settled(tracer, promise, input, onValue(input, fulfilled));
  const rejected: Callback | undefined =
    onThrow && ((input) => settled(tracer, promise, input, onThrow(input, rejected)));
  const promise = addMethods(plainThen(source, fulfilled, rejected));
  return promise;
};

// V8 resolves a promise with a literal `{ value, done }` without searching it for a `then`.
const firstStep = (result: AnyResult) =>
  result.ok ? { value: result.value, done: true } : result[Symbol.iterator]().next();

/** The iterator of an `AsyncResult`. It is a class and not a closure, because each `yield*` allocates one. */
class AsyncResultIterator {
  declare private pending: Pending | undefined;

  constructor(pending: Pending) {
    this.pending = pending;
  }

  next() {
    const pending = this.pending;
    this.pending = undefined;
    return pending ? plainThen(pending, firstStep) : Promise.resolve({ done: true });
  }
}

/** Passes one side of a result to a callback, waits for it, and builds the next result from its output. */
const onSide = (
  side: boolean,
  build: (output: unknown, input: AnyResult & { error?: unknown }, boundary: Boundary) => AnyResult,
) =>
  function (this: Pending, callback: Callback) {
    let input: AnyResult;
    const called = plainThen(this, (result: AnyResult) => {
      input = result;
      return result.ok === side && callback(result.ok ? result.value : result.error);
    });
    return follow(called, function step(output, boundary = step) {
      return input.ok === side ? build(output, input, boundary) : input;
    });
  };

/**
 * The methods that can simply call the method of the same name on the settled result. If a callback returns a promise,
 * `then` waits for it.
 */
const FORWARDED = ['match', 'andThen', 'orElse', 'catchKind', 'unwrapOr', 'orThrow'] as const;

/** The methods that throw nothing but a `Panic`. Its stack has to start at the caller that awaits it. */
const PANICKING = ['unwrap', 'expect', 'unwrapErr'] as const;

const createMethods = () => {
  const methods: Record<string | symbol, Method> = {
    map: onSide(true, ok),
    mapErr: onSide(false, (output, input) => replacing(input.error, err(output))),
    tap: onSide(true, (_, input) => input),
    tapErr: onSide(false, (_, input) => input),
    withContext: onSide(false, (value, input, boundary) =>
      wrapping(input as Err<unknown>, new Context(value, { cause: input.error, boundary })),
    ),
    context(value: unknown) {
      return follow(this, function step(result, boundary = step) {
        return result.ok ? result : wrapping(result, new Context(value, { cause: result.error, boundary }));
      });
    },
    wrapErr(type: Wrapper, ...data: unknown[]) {
      return follow(this, function step(result, boundary = step) {
        return result.ok ? result : wrapping(result, wrap(type, data, { cause: result.error, boundary }));
      });
    },
    unwrapOrElse(recover: Recover) {
      // An RPC method seems to have every property, but has none of its own.
      const calledFrom = Object.hasOwn(recover, '~calledFrom') ? recover['~calledFrom'] : undefined;
      const handler = calledFrom?.(methods.unwrapOrElse) ?? recover;
      return follow(this, (result) => result.unwrapOrElse(handler));
    },
    // Instrumentation such as OpenTelemetry's calls `then` on a returned promise and hands on the new one, so that must
    // keep the methods. `catch` and `finally` call this too.
    then(onValue: unknown, onThrow: unknown) {
      return addMethods(plainThen(this, onValue, onThrow));
    },
    [Symbol.asyncIterator]() {
      return new AsyncResultIterator(this);
    },
  };
  for (const name of FORWARDED) {
    methods[name] = function (...args) {
      return follow(this, (result) => (result[name] as (...args: never[]) => unknown)(...args));
    };
  }
  for (const name of PANICKING) {
    methods[name] = function (message: string) {
      return follow(this, function step(result, boundary = step) {
        try {
          return (result[name] as (message: string) => unknown)(message);
        } catch (panic) {
          throw startStackAt(panic as Error, boundary);
        }
      });
    };
  }
  return methods;
};

const methods = /* @__PURE__ */ createMethods();

/**
 * For each promise class, a prototype that adds our methods to it. Dexie and zone.js replace the global `Promise` with
 * their own class.
 */
const prototypes = /* @__PURE__ */ new WeakMap<object, object>();

const prototypeFor = (promise: Promise<unknown>): object => {
  // The key is the constructor, because `Object.getPrototypeOf` is slow in V8.
  let prototype = prototypes.get(promise.constructor);
  if (!prototype) {
    // `constructor` is inherited, so `await` treats an AsyncResult as the plain promise it is.
    prototype = {
      __proto__: Object.getPrototypeOf(promise) as object,
      ...methods,
      '~then'(onValue: unknown, onThrow: unknown): unknown {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-member-access -- a literal's `super` has no type
        return (super.then as Callback)(onValue, onThrow);
      },
    };
    prototypes.set(promise.constructor, prototype);
  }
  return prototype;
};

// Most programs have only one promise class, and looking it up would add a few percent to every step.
let lastClass: unknown;
let lastPrototype: object;

/** Adds the methods of an `AsyncResult` to a promise that no other code holds. */
const addMethods = (promise: Promise<unknown>): Pending => {
  if (promise.constructor !== lastClass) {
    lastPrototype = prototypeFor(promise);
    lastClass = promise.constructor;
  }
  return Object.setPrototypeOf(promise, lastPrototype) as Pending;
};

type LiftAdvice<R> = ResultAdvice<
  R,
  'pass a Result or a promise of one, or use okAsync for a value and attemptAsync for a plain promise',
  never
>;

/**
 * Converts a `Result`, or any promise of one, to an `AsyncResult`. It does not modify the promise that is passed in.
 *
 * @from failure-core
 */
export const asyncResult = <R extends Expected<AnyResult, LiftAdvice<R>>>(
  source: R | PromiseLike<R> | Thenable<R>,
): AsyncResult<ValueOf<R>, ErrorOf<R>> =>
  follow(Promise.resolve<unknown>(source), (result) => result) as AsyncResult<ValueOf<R>, ErrorOf<R>>;

/** Like `ok`, but returns an `AsyncResult`, for a branch of an async function that has nothing to wait for. */
export const okAsync = ((value: unknown): unknown => asyncResult(ok(value))) as {
  (): AsyncResult<void, never>;
  <T, E = never>(value: T): AsyncResult<T, E>;
};

/**
 * Like `err`, but returns an `AsyncResult`, for a branch of an async function that has nothing to wait for.
 *
 * @from failure-core
 */
export const errAsync = <const E>(error: E): AsyncResult<never, E> => asyncResult<Err<E>>(err(error));

type FirstAdvice<R> = ResultAdvice<
  R,
  'pass a Result first, and then the step',
  'wrap the promise in attemptAsync, and call andThen on that',
  'await the result, or write asyncResult(result).andThen(next)'
>;

/**
 * Like `andThen`, for an async step after a sync result. For an `Ok` it calls `next` immediately, so an exception in
 * `next` reaches the caller as it does from `andThen`.
 *
 * @example
 * ```ts
 * import { andThenAsync, attempt, attemptAsync } from 'failure-core';
 *
 * const parsed = attempt(() => new URL('data:,tea'));
 * console.log(await andThenAsync(parsed, (url) => attemptAsync(fetch(url))).map((reply) => reply.text()).unwrap());
 * // tea
 * ```
 */
export function andThenAsync<
  R extends Expected<AnyResult, FirstAdvice<R>>,
  N extends Expected<AwaitableResult, StepAdvice<N>>,
>(
  result: R,
  next: (value: ValueOf<R>) => N,
): AsyncResult<ValueOf<Awaited<N>>, ErrorOf<R> | ErrorOf<Awaited<N>>>;
export function andThenAsync(result: AnyResult, next: (value: unknown) => AnyResult): Pending {
  return asyncResult(result.andThen(next));
}
