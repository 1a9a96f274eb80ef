import { causeOf, display, FAILURE, hide, read, readText, roleOf } from 'failure-readers';
import { type Class, downcastRef } from '../chains/downcast.ts';
import { Fail } from '../failures/fail.ts';
import { type Backtrace, type Boundary, EMPTY, provider } from '../printing/backtrace.ts';
import type { Result } from '../results/result-types.ts';
import { err, ok } from '../results/result.ts';

/** The result of application code that reports its errors and seldom matches on them. */
export type Fallible<T = void> = Result<T, Failure>;

/** Any error with its type erased. It has the name, kind, message, data and cause of what it wraps. */
export class Failure extends Fail {
  /** @internal The base class would take the backtrace from the cause. Ours is the wrapped error's. */
  static override backtrace = false;

  /** The wrapped failure's own, else one captured at the conversion. Empty with backtraces off. */
  declare backtrace: Backtrace;
  /** @internal */
  declare wrapped: unknown;

  private constructor(wrapped: unknown, boundary: Boundary) {
    super(readText(wrapped, 'kind') ?? 'Failure', display(wrapped), read(wrapped, 'data'), {
      cause: causeOf(wrapped),
    });
    this.name = readText(wrapped, 'name') ?? 'Failure';
    hide(this, 'wrapped', wrapped);
    hide(this, 'backtrace', provider?.capture(boundary, wrapped) ?? EMPTY);
  }

  /** Erases the type of any error or thrown value. A `Failure` comes back as it is. Works unbound. */
  static from(this: void, value: unknown): Failure {
    // Bound before it is returned: JavaScriptCore drops the frame of a tail call, and this one is the boundary.
    const failure = Failure['~from'](value, Failure.from);
    return failure;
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

export const messageFail = (message: unknown, boundary: Boundary): Fail =>
  new Fail('Failure', display(message), undefined, { boundary });

/** A `Failure` that is only a message: a string, or anything with a useful `toString`. */
export const errMsg = (message: unknown): Failure => erase(messageFail(message, errMsg), errMsg);
