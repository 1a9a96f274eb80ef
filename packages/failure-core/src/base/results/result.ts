import type { Class } from '../chains/instance-test.ts';
import { subjectOf } from '../chains/subject.ts';
import { ownStack } from '../values/hide.ts';
import { Context } from '../failures/fail.ts';
import { wrap, type Wrapper } from '../failures/wrap.ts';
import { hasFailRole } from '../values/guards.ts';
import { readText } from '../values/properties.ts';
import { realm, RESULT, roleOf } from '../values/protocol.ts';
import { display } from '../text/display.ts';
import { panic } from '../text/panic.ts';
import type { Err, Ok } from './result-types.ts';

export type Callback = (input: unknown, original?: unknown) => unknown;

/**
 * Returns `outcome` unchanged. If that is an `Err`, the tracer is told that its error replaces `earlier`, and continues
 * that return trace.
 */
export const replacing = <T>(earlier: unknown, outcome: T): T => {
  realm['~failure.hooks']?.replace(earlier, outcome);
  return outcome;
};

/** Returns an `Err` of `wrapper`, and tells the tracer that it wraps the error of `cause`. */
export const wrapping = (cause: { readonly error: unknown }, wrapper: object): Err<object> => {
  realm['~failure.hooks']?.wrap(cause, wrapper);
  return err(wrapper);
};

/**
 * The iterator of an `Ok`. It also serves as its own `{ done, value }` result, so a `yield*` allocates only one object.
 */
class OkIterator {
  declare readonly done: true;
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.done = true;
    this.value = value;
  }

  next() {
    return this;
  }
}

/** The methods of `Ok` and `Err`. The types and docs that users see are in result-types.ts. */
class Result {
  declare readonly ok: boolean;
  declare readonly value: unknown;
  declare readonly error: unknown;

  isOk() {
    return this.ok;
  }
  isErr() {
    return !this.ok;
  }
  match(handlers: { ok: Callback; err: Callback }) {
    return this.ok ? handlers.ok(this.value) : handlers.err(this.error);
  }

  map(change: Callback) {
    return this.ok ? ok(change(this.value)) : this;
  }
  mapErr(change: Callback) {
    return this.ok ? this : replacing(this.error, err(change(this.error)));
  }
  andThen(next: Callback) {
    return this.ok ? next(this.value) : this;
  }
  orElse(recover: Callback) {
    return this.ok ? this : replacing(this.error, recover(this.error));
  }
  tap(look: Callback) {
    if (this.ok) look(this.value);
    return this;
  }
  tapErr(look: Callback) {
    if (!this.ok) look(this.error);
    return this;
  }

  context(value: unknown): unknown {
    return this.ok ? this : wrapping(this, new Context(value, { cause: this.error, boundary: this.context }));
  }
  withContext(explain: Callback): unknown {
    return this.ok
      ? this
      : wrapping(this, new Context(explain(this.error), { cause: this.error, boundary: this.withContext }));
  }
  wrapErr(type: Wrapper, ...data: unknown[]): unknown {
    return this.ok ? this : wrapping(this, wrap(type, data, { cause: this.error, boundary: this.wrapErr }));
  }

  catchKind(wanted: string | Class<unknown>, recover: Callback) {
    if (this.ok) return this;
    const subject = subjectOf(this.error);
    const isWanted =
      typeof wanted === 'function' ? subject instanceof wanted : readText(subject, 'kind') === wanted;
    return isWanted ? replacing(this.error, recover(subject, this.error)) : this;
  }
  unwrapOr(fallback: unknown) {
    return this.ok ? this.value : fallback;
  }
  unwrapOrElse(recover: Callback) {
    return this.ok ? this.value : recover(this.error);
  }

  orThrow() {
    if (this.ok) return this.value;
    if (hasFailRole(this.error)) ownStack(this.error as object);
    throw this.error;
  }
  unwrap(): unknown {
    if (this.ok) return this.value;
    throw panic('unwrap on an Err', this.error, this.unwrap);
  }
  expect(message: string): unknown {
    if (this.ok) return this.value;
    throw panic(message, this.error, this.expect);
  }
  unwrapErr(): unknown {
    if (!this.ok) return this.error;
    // The text is passed in, because an array value would otherwise be formatted as a list of errors.
    throw panic('unwrapErr on an Ok', this.value, this.unwrapErr, display(this.value));
  }

  // A result must not have `next` or `Symbol.asyncIterator` itself: frameworks would treat it as a stream.
  [Symbol.iterator]() {
    return this.ok ? new OkIterator(this.value) : [{ exit: this }].values();
  }
  /**
   * Shallow comparisons, such as zustand's, use this if it exists. They would otherwise iterate, and an `Ok` yields
   * nothing.
   */
  entries() {
    return Object.entries(this);
  }
  /** Encoders, such as React's, use this if it exists. They would otherwise write an iterable as a list. */
  toJSON() {
    return { ...this };
  }

  get '~role'() {
    return RESULT;
  }
}

// One constructor for each side. A shared one would store into two shapes, which V8 does not inline as well.
type Fields = { ok: boolean; value?: unknown; error?: unknown };
const withResultPrototype = (construct: (this: Fields, content: unknown) => void) => {
  construct.prototype = Result.prototype;
  return construct as unknown as new (content: unknown) => Result;
};

const OkResult = /* @__PURE__ */ withResultPrototype(function (value) {
  this.ok = true;
  this.value = value;
});
const ErrResult = /* @__PURE__ */ withResultPrototype(function (error) {
  this.ok = false;
  this.error = error;
});

/** Creates a successful result. With no argument it returns `Ok<void>`, for work that has no value. */
export const ok = ((value: unknown): unknown => new OkResult(value)) as {
  (): Ok<void>;
  <T>(value: T): Ok<T>;
};

/**
 * Creates a failed result. The error may be a failure, a native error or any other value.
 *
 * @from failure-core
 */
export const err = ((error: unknown): unknown => new ErrResult(error)) as <const E>(error: E) => Err<E>;

/** Whether a value is an `Ok` or an `Err`, even one made by another copy of this package. */
export const isResult = (value: unknown): value is Ok<unknown> | Err<unknown> => roleOf(value) === RESULT;
