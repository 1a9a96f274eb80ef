// Fail and Context share a file because each refers to the other.
import {
  CONTEXT,
  display,
  errorToJson,
  FAIL,
  hasFailRole,
  hide,
  nameOf,
  ownStack,
  readText,
  type Subject,
  unerased,
} from 'failure-internal';
import { type Backtrace, type Boundary, provider } from '../printing/backtrace.ts';
import { inherit, inheritFromError } from './inherit.ts';

/** The last argument of a failure's constructor. A hand-written failure passes it on to `super` whole. */
export interface FailOptions<C = unknown> {
  /** The error that led to this one. */
  readonly cause?: C;
  /** @internal */
  readonly boundary?: Boundary;
}

/** Gives a failure its backtrace, if there is one. */
export const setBacktrace = (failure: Error, backtrace: Backtrace | undefined): void => {
  if (backtrace) ownStack(hide(failure, 'backtrace', backtrace));
};

// The class cannot use `extends Error`, which would run the slow native constructor. This interface tells TypeScript
// that it is an `Error` all the same, so that lint rules which allow only errors to be thrown accept it.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Fail<K extends string = string, D = unknown, C = unknown> extends Error {
  /** Where the chain began: the captured stack if backtraces were on, or else the return trace of compiled code. */
  backtrace: Backtrace | undefined;
}

/**
 * The base of every failure: `instanceof Error`, without the cost of the native constructor.
 * Extend it by hand for a generic failure or under `isolatedDeclarations`; otherwise use `defineFail`.
 */
export class Fail<K extends string = string, D = unknown, C = unknown> {
  /** Set to `false` in a subclass that is ordinary control flow, and it never captures. */
  declare static backtrace: boolean | undefined;

  /** What loggers and crash reporters call this failure. It starts as the kind. */
  declare name: string;
  /** The literal that tells this failure from others in `switch` and `matchError`. */
  declare kind: K;
  /** The text of this error alone. `formatChain` and `report` add its causes. */
  declare message: string;
  /** The value given to the constructor, neither copied nor spread. */
  declare data: D;
  /** The error that led to this one. The property is absent when there is none. */
  declare cause: C;

  /** @internal */
  static readonly '~base': object = /* @__PURE__ */ inheritFromError(this);

  constructor(kind: K, message: string, data?: D, options?: FailOptions<C>) {
    const cause = options?.cause;
    this.name = kind;
    this.kind = kind;
    this.message = message;
    this.data = data as D; // Left out only where D is undefined.
    if (cause !== undefined) this.cause = cause;
    if (provider && new.target.backtrace !== false) {
      setBacktrace(this, provider.capture(options?.boundary ?? new.target, cause));
    }
  }

  /** The name, message and any frames, in the engine's usual form. It can be assigned. */
  get stack(): string {
    // A `Failure` shows the stack of a native error that it wraps, which loggers could not reach otherwise.
    const wrapped = unerased(this);
    const nativeStack = !hasFailRole(wrapped) && readText(wrapped, 'stack');
    const header = String(this);
    return nativeStack || this.backtrace?.toStack?.(header) || header;
  }

  set stack(text: string | undefined) {
    hide(this, 'stack', text);
  }

  /** Wraps this failure in a value that says what was being done. */
  context<V>(value: V): Context<V, this> {
    return new Context(value, { cause: this, boundary: this.context });
  }

  /** Nested plain data with the name and message of each cause, and never a backtrace. */
  toJSON(): unknown;
  toJSON(key?: string): unknown {
    // `JSON.stringify` always passes a key. A test runner passes none, and gets the `stack` and `code` of native causes
    // too.
    return errorToJson(this, key === undefined ? ['stack', 'code'] : []);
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
  /** Exists only as a type: the errors that this matches as, however deep they lie. */
  readonly '~subject': D extends FailureLike ? Subject<D> : CauseSubject<D, E>;
}

/** A value `D` that explains a cause `E`. Matching and downcasting see through it. */
export class Context<D = unknown, E = unknown> {
  /** Set to `false` in a subclass that is ordinary control flow, and it never captures. */
  declare static backtrace: boolean | undefined;

  /** @internal */
  static readonly '~base': object = /* @__PURE__ */ inherit(this, Fail);

  constructor(value: D, options?: FailOptions<E>) {
    const cause = options?.cause;
    this.name = nameOf(cause) ?? 'Context';
    this.kind = 'Context';
    this.message = typeof value === 'string' ? value : display(value);
    this.data = value;
    if (cause !== undefined) this.cause = cause;
    if (provider && new.target.backtrace !== false) {
      setBacktrace(this, provider.capture(options?.boundary ?? new.target, cause));
    }
  }

  /** A context with another value, and the same cause and backtrace. */
  map<V>(change: (value: D) => V): Context<V, E> {
    const mapped = new Context(change(this.data), { cause: this.cause });
    // A captured backtrace is an own property. A return trace is inherited, and is found again through the cause.
    if (Object.hasOwn(this, 'backtrace')) setBacktrace(mapped, this.backtrace);
    return mapped;
  }

  /** @internal */
  get '~role'(): symbol {
    return CONTEXT;
  }
}
