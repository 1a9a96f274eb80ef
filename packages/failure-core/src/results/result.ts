import { readText, RESULT, roleOf } from 'failure-readers';
import { subjectOf } from '../chains/subject.ts';
import { Context, type FailOptions } from '../failures/fail.ts';
import { panic } from '../printing/panic.ts';
import type { Err, Ok } from './result-types.ts';

export type Callback = (input: unknown, original?: unknown) => unknown;
export type Wrapper = new (...args: [...unknown[], FailOptions]) => unknown;

/** The behaviour of both sides. The types and docs that users see are in result-types.ts. */
class Result {
  declare readonly ok: boolean;
  declare readonly value: unknown;
  declare readonly error: unknown;

  constructor(isOk: boolean, content: unknown) {
    this.ok = isOk;
    if (isOk) this.value = content;
    else this.error = content;
  }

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
    return this.ok ? this : err(change(this.error));
  }
  andThen(next: Callback) {
    return this.ok ? next(this.value) : this;
  }
  orElse(recover: Callback) {
    return this.ok ? this : recover(this.error);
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
    return this.ok ? this : err(new Context(value, { cause: this.error, boundary: this.context }));
  }
  withContext(explain: Callback): unknown {
    return this.ok
      ? this
      : err(new Context(explain(this.error), { cause: this.error, boundary: this.withContext }));
  }
  wrapErr(type: Wrapper, ...data: unknown[]): unknown {
    return this.ok ? this : err(new type(...data, { cause: this.error, boundary: this.wrapErr }));
  }

  catchKind(kind: string, recover: Callback) {
    const subject = !this.ok && subjectOf(this.error);
    return subject && readText(subject, 'kind') === kind ? recover(subject, this.error) : this;
  }
  unwrapOr(fallback: unknown) {
    return this.ok ? this.value : fallback;
  }
  unwrapOrElse(recover: Callback) {
    return this.ok ? this.value : recover(this.error);
  }

  orThrow() {
    if (this.ok) return this.value;
    throw this.error;
  }
  unwrap() {
    if (this.ok) return this.value;
    throw panic('unwrap on an Err', this.error);
  }
  expect(message: string) {
    if (this.ok) return this.value;
    throw panic(message, this.error);
  }
  unwrapErr() {
    if (!this.ok) return this.error;
    throw panic('unwrapErr on an Ok', this.value);
  }

  // An Ok is its own iterator and its own last step, `{ done: true, value }`, so `yield*` allocates
  // nothing. The async form spares an async generator the engine's sync-to-async adapter.
  [Symbol.iterator]() {
    return this.ok ? this : [{ exit: this }].values();
  }
  [Symbol.asyncIterator]() {
    return this.ok ? this : [{ exit: this }].values();
  }
  next() {
    return this;
  }
  get done() {
    return true;
  }

  get '~role'() {
    return RESULT;
  }
}

/** A successful result. With no argument it is `Ok<void>`, for work that is done for its effect. */
export const ok = ((value: unknown): unknown => new Result(true, value)) as {
  (): Ok<void>;
  <T>(value: T): Ok<T>;
};

/** A failed result. The error may be a failure, a native error or any other value. */
export const err = ((error: unknown): unknown => new Result(false, error)) as <const E>(error: E) => Err<E>;

/** Whether a value is an `Ok` or an `Err`, even one made by another copy of this package. */
export const isResult = (value: unknown): value is Ok<unknown> | Err<unknown> => roleOf(value) === RESULT;
