import { attempt } from 'failure-core';

/** `raise` and `toError` of `failure-compat` keep the original failure under this key of the native copy. */
const ORIGINAL = Symbol.for('failure.original');

/** Returns the failure that a native error was copied from, or else the value itself. */
export function originalOf(error: unknown): unknown {
  // Anything can be thrown, including a revoked proxy.
  return (
    attempt(() => (error as Record<symbol, unknown> | undefined)?.[ORIGINAL]).unwrapOr(undefined) ?? error
  );
}
