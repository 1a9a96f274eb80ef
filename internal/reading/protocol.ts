// The names by which our packages, and several copies of one package, recognise and call each other. They start with
// `~` so that editors list them last. Released copies rely on them, so a name keeps its meaning for good.
import type { Readable } from './properties.ts';

// The values of a `~role` getter. Registered symbols are the same in every realm and every copy of the package, and
// JSON cannot forge them. They are values, not keys, because bundlers keep any class that has a computed key.
export const FAIL = /* @__PURE__ */ Symbol.for('failure.Fail');
export const FAILURE = /* @__PURE__ */ Symbol.for('failure.Failure');
export const CONTEXT = /* @__PURE__ */ Symbol.for('failure.Context');
export const RESULT = /* @__PURE__ */ Symbol.for('failure.Result');

/** Which of our kinds of object a value is, if any. It does not use `read`, whose keyed load V8 cannot specialise. */
export const roleOf = (value: unknown): unknown => {
  try {
    return (value as Readable)?.['~role'];
  } catch {
    return undefined;
  }
};

/** What the core tells compiled code of, and asks it for. There is one in a realm, for every copy of the core. */
export interface Tracer {
  /** An error has been put in the place of another, and `outcome` is the result that holds it, if it is one. */
  replace(earlier: unknown, outcome: unknown): void;
  /** The error of the `Err` called `cause` has been given a context, or become the cause of a new failure. */
  wrap(cause: { readonly error: unknown }, wrapper: object): void;
  /** A step of an `AsyncResult` has made `output` of `input`, and the promise is about to settle with that. */
  settle(promise: object, input: unknown, output: unknown): void;
  /** The return trace of an error, as a `Backtrace`. */
  backtraceOf(error: unknown): unknown;
}

/** `failure-core/compiled` fills this. Without it, nothing is recorded. */
export const realm = globalThis as { '~failure.hooks'?: Tracer };
