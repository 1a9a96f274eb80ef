import type { AsyncResult } from '../results/async-result-types.ts';
import { follow } from '../results/async-result.ts';
import type { Result } from '../results/result-types.ts';
import { err } from '../results/result.ts';
import { type AnyBody, drive } from './drive.ts';
import { erase, type Failure } from './failure.ts';

/** A generator that yields only through `yield*` of a result. The text is there for the compiler to quote. */
type Steps =
  | Generator<Yielded | 'write yield*, not yield', unknown, unknown>
  | AsyncGenerator<Yielded | 'write yield*, not yield', unknown, unknown>;

/** An `Exit`, of this copy of the package or another. */
interface Yielded {
  readonly exit: unknown;
}

type Exited<Y> = Y extends { readonly exit: { readonly error: infer E } } ? E : never;

/** Unresolved until `G` is known, and then nothing: `G` itself would have the compiler list its members. */
type Delay<G> = G extends unknown ? unknown : never;

/**
 * What each runner gives for a generator `G` that yields `Y` and returns `R`. The value and error are inferred,
 * because a test of `R` stays unresolved for a type parameter and generic code would need casts. `Delay` puts
 * the inference off until a generator is known, and the two `never`s keep it from falling back to `unknown`.
 */
type Outcomes<G, Y, R> = Delay<G> & { returned: R; noValue: never; noError: never } extends {
  returned: { readonly '~sides': [infer V, infer F] } | infer V;
  noValue: infer V;
  noError: infer F;
}
  ? {
      sync: Result<V, Exited<Y> | F>;
      async: AsyncResult<V, Exited<Y> | F>;
      erasedSync: Result<V, Failure>;
      erasedAsync: AsyncResult<V, Failure>;
    }
  : never;

type Outcome<G> =
  G extends Generator<infer Y, infer R, unknown>
    ? Outcomes<G, Y, R>['sync']
    : G extends AsyncGenerator<infer Y, infer R, unknown>
      ? Outcomes<G, Y, R>['async']
      : never;

type ErasedOutcome<G> =
  G extends Generator<infer Y, infer R, unknown>
    ? Outcomes<G, Y, R>['erasedSync']
    : G extends AsyncGenerator<infer Y, infer R, unknown>
      ? Outcomes<G, Y, R>['erasedAsync']
      : never;

/**
 * Makes a function in which `yield* result` gives the value or leaves with the error, like Rust's `?`.
 * It returns a `Result`, or an `AsyncResult` for an `async function*`.
 */
export function genFn<This, A extends unknown[], G extends Steps>(
  body: (this: This, ...args: A) => G,
): (this: This, ...args: A) => Outcome<G>;
export function genFn(body: AnyBody) {
  return function (this: unknown, ...args: unknown[]): unknown {
    return drive(body, this, args);
  };
}

/**
 * Runs a generator at once, as `genFn` would. In a method, `gen(this, body)` gives the body its `this`. Unless it
 * is compiled, prefer `genFn` on a hot path: V8 runs that far faster.
 */
export function gen<G extends Steps, This = undefined>(
  ...args:
    [body: (this: undefined) => G, index?: number, list?: unknown] | [self: This, body: (this: This) => G]
): Outcome<G>;
export function gen(first: unknown, second?: unknown, _list?: unknown): unknown {
  // In `bodies.map(gen)` the second argument is an index.
  return typeof second === 'function'
    ? drive(second as AnyBody, first, [])
    : drive(first as AnyBody, undefined, []);
}

/** As `genFn`, but every error becomes a `Failure`, so the signature stays short. */
export function fallible<This, A extends unknown[], G extends Steps>(
  body: (this: This, ...args: A) => G,
): (this: This, ...args: A) => ErasedOutcome<G>;
export function fallible(body: AnyBody) {
  return function call(this: unknown, ...args: unknown[]): unknown {
    const outcome = drive(body, this, args);
    if (!('then' in outcome)) return outcome.ok ? outcome : err(erase(outcome.error, call));
    return follow(outcome, (result, boundary) => (result.ok ? result : err(erase(result.error, boundary))));
  };
}
