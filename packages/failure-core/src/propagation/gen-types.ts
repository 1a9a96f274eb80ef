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

type Exited<Y> = Y extends { readonly exit: { readonly error: infer E } } ? E : never;

/**
 * Stays unresolved until `G` is known, and is then `unknown`. It delays an inference without making the compiler expand
 * `G`.
 */
type Delay<G> = G extends unknown ? unknown : never;

/**
 * The value and error of a generator `G` that yields `Y` and returns `R`. They are inferred, because a test of `R`
 * stays unresolved for a type parameter and generic code would need casts. `Delay` puts the inference off until a
 * generator is known, and the two `never`s keep it from falling back to `unknown`.
 */
export type Sides<G, Y, R> = Delay<G> & { returned: R; noValue: never; noError: never } extends {
  returned: { readonly '~sides': [infer V, infer F] } | infer V;
  noValue: infer V;
  noError: infer F;
}
  ? { value: V; error: Exited<Y> | F }
  : never;
