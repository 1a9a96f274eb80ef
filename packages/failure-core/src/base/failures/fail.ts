// Fail and Context share a file because each refers to the other.
import { hide, ownStack } from '../values/hide.ts';
import { inherit, inheritFromError } from './inherit.ts';
import { nativeInstance, startStackAt } from '../values/native.ts';
import { hasFailRole, isNativeFailure } from '../values/guards.ts';
import { type Boundary, hooks } from '../values/hooks.ts';
import type { Subject } from './kinds.ts';
import { nameOf } from '../values/properties.ts';
import { CONTEXT, FAIL } from '../values/protocol.ts';
import type { Backtrace } from '../../backtraces/backtrace.ts';
import { display, stringify } from '../text/display.ts';
import { formatChain } from '../text/format-chain.ts';

/** The last argument of a failure's constructor. A hand-written failure passes it on to `super` whole. */
export interface FailOptions<C = unknown> {
  /** The error that led to this one. */
  readonly cause?: C;
  /** @internal */
  readonly boundary?: Boundary;
  /** @internal Makes a context native, whatever its cause is. */
  readonly native?: boolean;
}

/** What `toJSON` writes for a cause that is not a failure, when the full entry is not loaded. */
const summaryOf = (error: unknown) => ({ name: nameOf(error), message: display(error) });

// The class cannot use `extends Error`, which would run the slow native constructor. This interface tells TypeScript
// that it is an `Error` all the same, so that lint rules which allow only errors to be thrown accept it.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Fail<K extends string = string, D = unknown, C = unknown> extends Error {
  /** Where the error started: the captured stack if backtraces were on, or else the return trace of compiled code. */
  backtrace: Backtrace | undefined;
}

/**
 * The base class of every failure. It is `instanceof Error`, without the cost of the native constructor. Extend it
 * directly for a generic failure or under `isolatedDeclarations`, and otherwise use `defineFail`.
 */
export class Fail<K extends string = string, D = unknown, C = unknown> {
  /** Set to `false` in a subclass to never capture a backtrace, for failures that are ordinary control flow. */
  declare static backtrace: boolean | undefined;
  /** Set to `true` in a subclass to make each instance a native error, which always has the engine's stack. */
  declare static native: boolean | undefined;

  /** The name that loggers and crash reporters show. It defaults to the kind. */
  declare name: string;
  /** The string literal that identifies this failure in `switch` and `matchError`. */
  declare kind: K;
  /** The message of this error alone. `formatChain` and `report` add its causes. */
  declare message: string;
  /** The data that was passed to the constructor. It is not copied. */
  declare data: D;
  /** The error that led to this one. The property is absent when there is none. */
  declare cause: C;

  /** @internal */
  static readonly '~base': object = /* @__PURE__ */ inheritFromError(this);

  constructor(kind: K, message: string, data?: D, options?: FailOptions<C>) {
    const cause = options?.cause;
    const failure = new.target.native ? nativeInstance<Fail>(new.target, message) : this;
    failure.name = kind;
    failure.kind = kind;
    failure.message = message;
    failure.data = data;
    if (cause !== undefined) failure.cause = cause;
    hooks.capture?.(failure, new.target, options);
    return failure as this;
  }

  /** The name, message and any frames, in the engine's usual form. It can be assigned. */
  get stack(): string {
    const header = String(this);
    return this.backtrace?.toStack?.(header) || header;
  }

  set stack(text: string | undefined) {
    hide(this, 'stack', text);
  }

  /** Wraps this failure in a `Context` that says what was being done. */
  context<V>(value: V): Context<V, this> {
    return new Context(value, { cause: this, boundary: this.context });
  }

  /** Nested plain data with the name and message of each cause, and never a backtrace. */
  toJSON(): unknown;
  toJSON(key?: string): unknown {
    if (hooks.json) return hooks.json(this, key);
    try {
      const cause = this.cause;
      const link = cause === undefined || hasFailRole(cause) ? cause : summaryOf(cause);
      return JSON.parse(stringify({ ...this, cause: link }, summaryOf));
    } catch {
      // The data has a cycle or the chain is very long. Logging an error must not replace that error.
      return { name: this.name, kind: this.kind, message: formatChain(this) };
    }
  }

  /** @internal */
  get '~toJSON'(): unknown {
    return Fail.prototype.toJSON;
  }

  /** @internal */
  get '~role'(): symbol {
    return FAIL;
  }
}

/** Whether a value is a failure, even one made in another realm or by another copy of this package. */
export const isFail = hasFailRole as (value: unknown) => value is Fail;

/**
 * A context whose value has this shape matches as that value. The shape is checked and not the class, so that a cloned
 * failure still counts.
 */
export type FailureLike = {
  readonly kind: string;
  readonly message: string;
};

/** What a context matches as when its value is not a failure: its cause, or the context itself if it has none. */
export type CauseSubject<D, E> = E extends null | undefined ? Context<D, E> : Subject<E>;

// A `Context` is a `Fail`, but it does not run `Fail`'s constructor. Instances of every failure class pass through that
// constructor, so V8 cannot optimise it for one shape, and two contexts would cost twice as much as the failure under
// them.
export interface Context<D = unknown, E = unknown> extends Fail<'Context', D, E> {
  /** Exists only in the type. It holds the errors that this context matches as, at any depth. */
  readonly '~subject': D extends FailureLike ? Subject<D> : CauseSubject<D, E>;
}

/** An error that adds a value `D`, usually a message, to a cause `E`. Matching and downcasting look through it. */
export class Context<D = unknown, E = unknown> {
  /** Set to `false` in a subclass to never capture a backtrace, for failures that are ordinary control flow. */
  declare static backtrace: boolean | undefined;
  /**
   * Set to `true` in a subclass to make each instance a native error. A context around a native failure always is one.
   */
  declare static native: boolean | undefined;

  /** @internal */
  static readonly '~base': object = /* @__PURE__ */ inherit(this, Fail);

  constructor(value: D, options?: FailOptions<E>) {
    const cause = options?.cause;
    const message = typeof value === 'string' ? value : display(value);
    const isNative = new.target.native || options?.native || isNativeFailure(cause);
    const context = isNative ? nativeInstance<Context>(new.target, message, options?.boundary) : this;
    context.name = nameOf(cause) ?? 'Context';
    context.kind = 'Context';
    context.message = message;
    context.data = value;
    if (cause !== undefined) context.cause = cause;
    if (isNative && options?.boundary) startStackAt(context, options.boundary);
    hooks.capture?.(context, new.target, options);
    return context as this;
  }

  /** Returns a context with a new value, and the same cause and backtrace. */
  map<V>(change: (value: D) => V): Context<V, E> {
    const options = { cause: this.cause, native: isNativeFailure(this), boundary: this.map };
    const mapped = new Context(change(this.data), options);
    // A captured backtrace is an own property. A return trace is inherited, and is found again through the cause.
    if (Object.hasOwn(this, 'backtrace')) ownStack(hide(mapped, 'backtrace', this.backtrace));
    return mapped;
  }

  /** @internal */
  get '~role'(): symbol {
    return CONTEXT;
  }
}
