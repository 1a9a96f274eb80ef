// The core's declarations must compile without the types of a platform, and still give a task a signal that `fetch`
// accepts where there are some.

/** All that this library needs of an `AbortSignal`. */
interface BareSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/**
 * The project's own `AbortSignal` type, if it has one. It is found through `fetch`, because Workers declare it as a
 * class, and a class is not a property of `globalThis`.
 */
export type Signal = typeof globalThis extends { fetch(input: never, init?: infer Init): unknown }
  ? Init extends { signal?: infer Found }
    ? Found & BareSignal
    : BareSignal
  : BareSignal;

/** The option `signal`. `S` is inferred as `undefined` where it is left out, and includes that where it may be. */
export type WithSignal<S> = { readonly signal: S } | { readonly signal?: S };
