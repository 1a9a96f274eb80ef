import { downcastRef } from '../base/chains/downcast.ts';
import type { Class } from '../base/chains/instance-test.ts';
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

/** The result of application code that reports its errors and seldom matches on them. */
export type Fallible<T = void> = Result<T, Failure>;

/** Any error with its type erased. It has the name, kind, message, data, cause and fields of what it wraps. */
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

  /** The stack of a native error that this wraps, which loggers could not reach otherwise, or else that of a failure. */
  override get stack(): string {
    const { wrapped } = this;
    const isFromEngine = !hasFailRole(wrapped) || isNativeFailure(wrapped);
    return (isFromEngine && readText(wrapped, 'stack')) || super.stack;
  }
  override set stack(text: string | undefined) {
    super.stack = text;
  }

  /** The wrapped failure's own, else one captured at the conversion. Empty with backtraces off. */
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
    const { prototype } = this.kind === 'Context' ? Context : Fail;
    const wrapped: unknown = Object.assign(Object.create(prototype), this);
    hide(this, 'wrapped', wrapped);
    return wrapped;
  }

  /** Erases the type of any error or thrown value. A `Failure` comes back as it is. Works unbound. */
  static from(this: void, value: unknown): Failure {
    // This does not call '~from', because JavaScriptCore drops the frame of a function that makes a tail call, and the
    // backtrace has to start above this frame.
    return roleOf(value) === FAILURE ? (value as Failure) : new Failure(value, Failure.from);
  }

  /** For this library's own packages: `from`, with a backtrace that starts at the caller of `boundary`. */
  static '~from'(this: void, value: unknown, boundary: object): Failure {
    return roleOf(value) === FAILURE ? (value as Failure) : new Failure(value, boundary);
  }

  /** What this wraps: a failure, a native error, or whatever else was thrown. */
  asFail(): unknown {
    return this.wrapped;
  }

  /** Recovers the typed error, through any context. A miss gives this failure back as the `Err`. */
  downcast<T>(type: Class<T>): Result<T, Failure> {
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

/** A `Failure` that is only a message: a string, or anything with a useful `toString`. */
export const errMsg = (message: unknown): Failure => erase(forMessage(message, errMsg), errMsg);
