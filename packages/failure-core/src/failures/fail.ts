// Fail and Context share a file because each refers to the other.
import { CONTEXT, display, FAIL, hasFailRole, hide, readText, unerased } from 'failure-readers';
import { treeOf } from '../chains/tree.ts';
import { type Backtrace, type Boundary, provider } from '../printing/backtrace.ts';
import { toPlain } from '../printing/json.ts';

/** The last argument of a failure's constructor. A hand-written failure passes it on to `super` whole. */
export interface FailOptions<C = unknown> {
  /** The error that led to this one. */
  readonly cause?: C;
  /** @internal */
  readonly boundary?: Boundary;
}

// The class cannot extend Error without running its constructor. This says that it does, for the sake
// of lint rules that allow only errors to be thrown.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Fail<K extends string = string, D = unknown, C = unknown> extends Error {}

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
  /** The text of this link alone. `formatChain` and `report` add the causes. */
  declare message: string;
  /** The value given to the constructor, neither copied nor spread. */
  declare data: D;
  /** The error that led to this one. The property is absent when there is none. */
  declare cause: C;
  /** Where the chain began, if backtraces were on. */
  declare backtrace: Backtrace | undefined;

  static {
    // Own defaults keep `this.name = …` working when Error.prototype is frozen.
    this.prototype.name = this.prototype.message = '';
    Object.setPrototypeOf(this.prototype, Error.prototype);
  }

  constructor(kind: K, message: string, data?: D, options?: FailOptions<C>) {
    const cause = options?.cause;
    this.name = kind;
    this.kind = kind;
    this.message = message;
    this.data = data as D; // Left out only where D is undefined.
    if (cause !== undefined) this.cause = cause;
    if (provider && new.target.backtrace !== false) {
      const backtrace = provider.capture(options?.boundary ?? new.target, cause);
      if (backtrace) hide(this, 'backtrace', backtrace);
    }
  }

  /** The name, message and any frames, in the engine's usual form. It can be assigned. */
  get stack(): string {
    // A `Failure` shows the stack of a native error that it wraps, which loggers could not reach otherwise.
    const wrapped = unerased(this);
    const nativeStack = !isFail(wrapped) && readText(wrapped, 'stack');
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
  toJSON(): unknown {
    return toPlain(treeOf(this));
  }

  /** @internal */
  get '~role'(): symbol {
    return FAIL;
  }
}

/** Whether a value is a failure, even one made in another realm or by another copy of this package. */
export const isFail = hasFailRole as (value: unknown) => value is Fail;

/** A value `D` that explains a cause `E`. Matching and downcasting see through it. */
export class Context<D = unknown, E = unknown> extends Fail<'Context', D, E> {
  constructor(value: D, options?: FailOptions<E>) {
    super('Context', typeof value === 'string' ? value : display(value), value, options);
    this.name = readText(options?.cause, 'name') ?? 'Context';
  }

  /** A context with another value, and the same cause and backtrace. */
  map<V>(change: (value: D) => V): Context<V, E> {
    const mapped = new Context(change(this.data), { cause: this.cause });
    return hide(mapped, 'backtrace', this.backtrace);
  }

  /** @internal */
  override get '~role'(): symbol {
    return CONTEXT;
  }
}
