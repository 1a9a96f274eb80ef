/** What the core tells compiled code of, and asks it for. There is one in a realm, for every copy of the core. */
export interface Tracer {
  /** An error has been put in the place of another, and `outcome` is the result that holds it, if it is one. */
  replace(earlier: unknown, outcome: unknown): void;
  /** A step of an `AsyncResult` has made `output` of `input`, and the promise is about to settle with that. */
  settle(promise: object, input: unknown, output: unknown): void;
  /** The return trace of an error, as a `Backtrace`. */
  backtraceOf(error: unknown): unknown;
}

/** `failure-core/compiled` fills this. Without it, nothing is recorded. */
export const realm = globalThis as { '~failure.tracer'?: Tracer };
