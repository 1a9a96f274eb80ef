import { downcastRef } from '../base/chains/downcast.ts';
import type { ExpectedClass } from '../base/values/advice.ts';
import { showFields } from './fields.ts';
import { hide } from '../base/values/hide.ts';
import { Context, Fail } from '../base/failures/fail.ts';
import { hasFailRole, isNativeFailure } from '../base/values/guards.ts';
import type { Boundary } from '../base/values/hooks.ts';
import { causeOf } from '../base/chains/links.ts';
import { nameOf, read, readText } from '../base/values/properties.ts';
import { FAILURE, roleOf } from '../base/values/protocol.ts';
import type { Result } from '../base/results/result-types.ts';
import { err, ok } from '../base/results/result.ts';
import { type Backtrace, EMPTY, provider, setBacktrace } from '../backtraces/backtrace.ts';
import { display } from '../base/text/display.ts';

/** A `Result` whose error is a `Failure`, for application code that reports errors and rarely matches on them. */
export type Fallible<T = void> = Result<T, Failure>;

/** Wraps any error and erases its type. It has the name, kind, message, data, cause and fields of the wrapped error. */
export class Failure extends Fail {
  /** @internal The base class would take the backtrace from the cause. Ours is the wrapped error's. */
  static override backtrace = false;

  /** Without a boundary, `wrapped` is the text of a plain message. */
  private constructor(wrapped: unknown, boundary?: Boundary) {
    if (!boundary) {
      super('Failure', wrapped as string);
      return;
    }
    super(readText(wrapped, 'kind') ?? 'Failure', display(wrapped), read(wrapped, 'data'), {
      cause: causeOf(wrapped),
    });
    this.name = nameOf(wrapped) ?? 'Failure';
    showFields(hide(this, 'wrapped', wrapped), wrapped);
    setBacktrace(this, provider?.capture(boundary, wrapped));
  }

  /**
   * The stack of the wrapped native error, which loggers could not reach otherwise, or else this failure's own stack.
   */
  override get stack(): string {
    const wrapped = this.wrapped;
    const isFromEngine = !hasFailRole(wrapped) || isNativeFailure(wrapped);
    return (isFromEngine && readText(wrapped, 'stack')) || super.stack;
  }
  override set stack(text: string | undefined) {
    super.stack = text;
  }

  /** The wrapped failure's backtrace, or else one captured when it was wrapped. It is empty if backtraces are off. */
  override get backtrace(): Backtrace {
    // A captured one is an own property, and hides this.
    return super.backtrace ?? EMPTY;
  }
  override set backtrace(backtrace) {
    hide(this, 'backtrace', backtrace);
  }

  /**
   * @internal The wrapped value is usually an own property, which shadows this getter. A `Failure` that is only a
   * message has none, to save an allocation, and neither has a clone. For those, this makes a `Fail` with the same
   * fields.
   */
  get wrapped(): unknown {
    const prototype = this.kind === 'Context' ? Context.prototype : Fail.prototype;
    const wrapped: unknown = Object.assign(Object.create(prototype), this);
    hide(this, 'wrapped', wrapped);
    return wrapped;
  }

  /** Wraps any error or thrown value. A `Failure` is returned unchanged. It can be passed as a callback. */
  static from(this: void, value: unknown): Failure {
    // This does not call '~from', because JavaScriptCore drops the frame of a function that makes a tail call, and the
    // backtrace has to start above this frame.
    return roleOf(value) === FAILURE ? (value as Failure) : new Failure(value, Failure.from);
  }

  /** For this library's own packages. Like `from`, with a backtrace that starts at the caller of `boundary`. */
  static '~from'(this: void, value: unknown, boundary: object): Failure {
    return roleOf(value) === FAILURE ? (value as Failure) : new Failure(value, boundary);
  }

  /** Returns the wrapped value: a failure, a native error, or whatever else was thrown. */
  asFail(): unknown {
    return this.wrapped;
  }

  /** Returns `Ok` of the wrapped error, even under context, if it is an instance of the class, or else `err(this)`. */
  downcast<T>(type: ExpectedClass<T, 'pass an error class'>): Result<T, Failure> {
    const found = downcastRef(this, type);
    return found ? ok(found) : err(this);
  }

  /** @internal */
  override get '~role'(): symbol {
    return FAILURE;
  }
}

/** `Failure.from`, for library functions that must stay out of the backtrace. */
export const erase = (value: unknown, boundary: Boundary): Failure => Failure['~from'](value, boundary);

/**
 * The failure for a plain message. With backtraces off that is a `Failure` itself. With them on it is a `Fail`, which
 * holds the backtrace.
 */
export const forMessage = (message: unknown, boundary: Boundary): Fail => {
  const text = display(message);
  if (provider) return new Fail('Failure', text, undefined, { boundary });
  // The constructor is private to users, not to this file.
  return new (Failure as unknown as new (text: string) => Failure)(text);
};

/** Creates a `Failure` from a message: a string, or any value with a useful `toString`. */
export const errMsg = (message: unknown): Failure => erase(forMessage(message, errMsg), errMsg);
