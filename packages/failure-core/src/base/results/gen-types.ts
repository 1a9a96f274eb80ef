// How the compiler works out the result of a generator body.
import type { Inline } from '../values/advice.ts';

/** A generator that yields only through `yield*` of a result. */
export type ResultGenerator =
  Generator<Yielded, unknown, unknown> | AsyncGenerator<Yielded, unknown, unknown>;

/** The advice for a body that returns a `G`. It is in a property, so the compiler only works it out for a message. */
export type BodyAdvice<G> = Inline<{ fix: BodyFix<G> }>;

type BodyFix<G> = G extends Generator<infer Y, unknown, never> | AsyncGenerator<infer Y, unknown, never>
  ? Y extends Yielded
    ? never
    : Y extends { isErr(): boolean; '~sides'?: never }
      ? "convert another library's result with fromResult, from the full entry of failure-compat"
      : 'write yield*, not yield, and only before a Result'
  : 'pass a generator function: write function* or async function*';

/** An `Exit` from this or another copy of the package. */
type Yielded = {
  readonly exit: unknown;
};

/** The errors that a body's `yield*` expressions can return early with. */
export type Exited<Y> = Y extends { readonly exit: { readonly error: infer E } } ? E : never;

/**
 * Stays unresolved until `G` is known, and is then `unknown`. It delays an inference without making the compiler expand
 * `G`.
 */
export type Delay<G> = G extends unknown ? unknown : never;

/**
 * What a generator `G` returns, in a form from which its value and error can be inferred. They are inferred, because a
 * test of `R` stays unresolved for a type parameter and generic code would need casts. `Delay` puts the inference off
 * until a generator is known, and the two `never`s keep it from falling back to `unknown`.
 */
export type Returning<G, R> = Delay<G> & { returned: R; noValue: never; noError: never };

/**
 * The pattern for `Returning`: a result with the value `V` and the error `F`, or else a bare `V`. It always matches.
 * `Delay` turns it into `unknown` after inference, which saves the compiler from checking that.
 */
export type Sides<V, F, Unused> =
  { returned: { readonly '~sides': [V, F] } | V; noValue: V; noError: F } | Delay<Unused>;
