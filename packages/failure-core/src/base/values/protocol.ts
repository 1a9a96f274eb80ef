// The names by which our packages, and several copies of one package, recognise and call each other. They start with
// `~` so that editors list them last. Released copies rely on them, so a name keeps its meaning for good. A test checks
// that the source uses no `~` name which is missing here.
import type { Readable } from './properties.ts';

/** Every property whose name starts with `~`, by the object that has it. */
export interface Protocol {
  /** On the prototype of a failure or a result: which of the four symbols below it is. */
  '~role': symbol;
  /** On `Fail.prototype`: the built-in `toJSON`, which shows whether a subclass has written its own. */
  '~toJSON': () => unknown;
  /** On a `Failure`: what it wraps was given to `err` and never thrown. `raise` treats the two differently. */
  '~isReturned': true;
  /** On a failure of `failure-web`: the origin and path that answered. Logs and reports show it, and no client sees it. */
  '~url': string;

  /** On `Fail` and `Context`: a static field whose initialiser sets the class's prototype. Nothing reads it. */
  '~base': object;
  /** On a class from `defineFail` or `defineEnum`: its `help` option. */
  '~help': string | ((data: never) => string) | undefined;
  /** On the class `Failure`: `Failure.from`, with a backtrace that starts at the caller of `boundary`. */
  '~from': (value: unknown, boundary: object) => Error;

  /** On the prototype of an `AsyncResult`: the native `then`, which returns a plain promise. */
  '~then': (onValue: unknown, onThrow?: unknown) => Promise<unknown>;
  /** On `raise`: captures the location of the caller of `boundary`, and returns a `raise` that will show it. */
  '~calledFrom': (boundary: unknown) => (error: unknown) => never;

  /** On the class `Backtrace`: the `BacktraceProvider` that is plugged in. */
  '~provider': object | undefined;
  /** On the class `Backtrace`: returns the return trace of an error, as a `Backtrace`. */
  '~traceOf': (error: unknown) => object | undefined;
  /** On a `Backtrace`: it is a return trace, and was not captured from the engine. */
  '~isTrace': boolean;
  /** On a return trace: the stack of the native error at its origin, as `report` prints it. */
  '~thrownAt': string;
  /** On a return trace: the native error at its origin, if a mapper has replaced that. */
  '~replaced': unknown;

  // These three exist only as types.
  /** On a result: its value type and error type. */
  '~sides': [value: unknown, error: unknown];
  /** On a `Context`: the errors that it matches as. */
  '~subject': unknown;
  /** On the variant of an enum: the name of that enum. */
  '~enum': string;
}

/**
 * What `failure-core/compiled` keeps on `globalThis`, so that every copy of the core shares one value. A new shape
 * needs a new name. Released copies keep other shapes under `~failure.store` and `~failure.tracer`.
 */
export interface Globals {
  /** How the core reaches the code that records return traces. Without it, nothing is recorded. */
  '~failure.hooks'?: Tracer;
  /** The clock and the slots in which traces are kept. compiled/traces/store.ts has their types. */
  '~failure.traces'?: { clock: number; traces: object; pending: object; bodies: object };
}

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

/** The hooks that the core calls so that return traces follow an error through the methods of a result. */
export interface Tracer {
  /** A callback such as that of `mapErr` was given the error `earlier`, and has led to `outcome`. */
  replace(earlier: unknown, outcome: unknown): void;
  /** The error of the `Err` called `cause` has been given a context, or become the cause of a new failure. */
  wrap(cause: { readonly error: unknown }, wrapper: object): void;
  /** A step of an `AsyncResult` has made `output` of `input`, and the promise is about to settle with that. */
  settle(promise: object, input: unknown, output: unknown): void;
  /** The return trace of an error, as a `Backtrace`. */
  backtraceOf(error: unknown): unknown;
}

export const realm = globalThis as Globals;
