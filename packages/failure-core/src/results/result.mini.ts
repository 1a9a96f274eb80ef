// The methods of result.ts, without its hooks for backtraces and return traces. Change the two together: sharing that
// file would put the Worker over its size budget. tests/mini/agreement.test.ts checks that they agree.
import { read, RESULT } from 'failure-internal';
import type { Class } from '../chains/instance-test.ts';
import { subjectOf } from '../chains/subject.ts';
import { Context } from '../failures/fail.ts';
import { wrap, type Wrapper } from '../failures/wrap.ts';
import { panic } from '../printing/panic.ts';
import type { Callback } from './result.ts';

class Result {
  declare readonly ok: boolean;
  declare value: unknown;
  declare error: unknown;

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

  context(value: unknown) {
    return this.ok ? this : err(new Context(value, { cause: this.error }));
  }
  withContext(explain: Callback) {
    return this.ok ? this : err(new Context(explain(this.error), { cause: this.error }));
  }
  wrapErr(type: Wrapper, ...data: unknown[]) {
    return this.ok ? this : err(wrap(type, data, { cause: this.error }));
  }

  catchKind(wanted: string | Class<unknown>, recover: Callback) {
    if (this.ok) return this;
    const subject = subjectOf(this.error);
    const isWanted =
      typeof wanted === 'function' ? subject instanceof wanted : read(subject, 'kind') === wanted;
    return isWanted ? recover(subject, this.error) : this;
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
    return this.expect('unwrap on an Err');
  }
  expect(message: string) {
    if (this.ok) return this.value;
    throw panic(message, this.error);
  }
  unwrapErr() {
    if (!this.ok) return this.error;
    throw panic('unwrapErr on an Ok', this.value);
  }

  [Symbol.iterator]() {
    return this.ok ? { next: () => ({ done: true, value: this.value }) } : [{ exit: this }].values();
  }
  entries() {
    return Object.entries(this);
  }
  toJSON() {
    return { ...this };
  }

  get '~role'() {
    return RESULT;
  }
}

export const ok = (value: unknown): Result => new Result(true, value);

export const err = (error: unknown): Result => new Result(false, error);

export const isResult = (value: unknown): boolean => read(value, '~role') === RESULT;
