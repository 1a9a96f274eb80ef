// How the compiler works out the result of a generator body.

/**
 * A generator that yields only through `yield*` of a result. The string type makes the compiler print that advice for a
 * bare `yield`.
 */
export type Steps =
  | Generator<Yielded | 'write yield*, not yield', unknown, unknown>
  | AsyncGenerator<Yielded | 'write yield*, not yield', unknown, unknown>;

/** An `Exit`, of this copy of the package or another. */
type Yielded = {
  readonly exit: unknown;
};

/** The errors with which the `yield*`s of a body can leave it. */
export type Exited<Y> = Y extends { readonly exit: { readonly error: infer E } } ? E : never;

/**
 * Stays unresolved until `G` is known, and is then `unknown`. It delays an inference without making the compiler expand
 * `G`.
 */
type Delay<G> = G extends unknown ? unknown : never;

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
