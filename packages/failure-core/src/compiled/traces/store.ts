// Where return traces are kept. README.md in this folder has the overview.
import { hide } from '../../base/values/hide.ts';
import { type Globals, realm } from '../../base/values/protocol.ts';

/** A constant that the build wrote: `line|column|function|file`, after a `+` if the function has yet to return. */
export type Location = string;

/** One source location in a trace, and through `earlier` all before it. It never changes. */
export interface Step {
  readonly location: Location;
  readonly earlier: Step | undefined;
  /** How many steps lead up to this one, itself included. */
  readonly length: number;
  /** The clock at the start of the call that recorded this. */
  readonly since: number;
  /** Set where an error became an `Err`. */
  readonly origin: Origin | undefined;
  /** Set once the error has, or may have, more than one user. */
  readonly reuse: Reuse | undefined;
}

export interface Origin {
  readonly error: object;
  /** Whether the error was constructed there. If not, it may have been thrown, or be a constant that others use too. */
  readonly isMadeHere: boolean;
  /** The clock when it became an `Err`. */
  readonly time: number;
}

export interface Reuse {
  /** The error that is shared. One that wraps it or replaces it is not. */
  readonly error: object;
  /** The clock at the start of its first use. */
  readonly first: number;
  /** The same for its latest use. */
  readonly latest: number;
  /** The same for the use before that, or 0. */
  readonly previous: number;
  /** If its only further use was to be passed as an argument: the trace that it had before that. */
  readonly beforePassing?: Step | undefined;
  /** For a constant, as in `err(NOT_FOUND)`: the `Err` of its latest use, and that use's own origin. */
  readonly own?: { readonly result: object; readonly origin: Step } | undefined;
  /** Whether its uses have had different origins. */
  readonly hasManyOrigins?: boolean | undefined;
  /** Whether several requests have held it at once. Each would read the others' frames, so it gets no more. */
  readonly isContested?: boolean | undefined;
}

/** What `pending.ts` keeps on a promise. */
export interface Pending {
  fail(result: { readonly error: unknown }): void;
}

/** A constructor that gives back its argument, so that a subclass adds its private field to that object. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

// A private field is unseen by equality, JSON and cloning, and costs far less than an entry in a `WeakMap`. Each slot
// is written out as its own class, because V8 specialises the access to a private field by the code that names it.

class TraceSlot extends Existing {
  #step: Step;

  private constructor(error: object, step: Step) {
    super(error);
    this.#step = step;
  }
  static get(error: object): Step | undefined {
    return #step in error ? error.#step : undefined;
  }
  static set(error: object, step: Step): void {
    if (#step in error) error.#step = step;
    else if (Object.isExtensible(error)) new TraceSlot(error, step);
  }
}

class PendingSlot extends Existing {
  readonly #pending: Pending;

  private constructor(promise: object, pending: Pending) {
    super(promise);
    this.#pending = pending;
  }
  static get(promise: object): Pending | undefined {
    return #pending in promise ? promise.#pending : undefined;
  }
  static add(promise: object, pending: Pending): void {
    if (Object.isExtensible(promise)) new PendingSlot(promise, pending);
  }
}

class BodySlot extends Existing {
  readonly #body: object;

  private constructor(defined: object, body: object) {
    super(defined);
    this.#body = body;
  }
  static get(defined: object): object | undefined {
    return #body in defined ? defined.#body : undefined;
  }
  static add(defined: object, body: object): void {
    new BodySlot(defined, body);
  }
}

/** Keeps a value on `globalThis`, so that every copy of this package shares one. */
export const shared = <Name extends keyof Globals, T extends Globals[Name]>(name: Name, value: T): T => {
  if (!(name in globalThis)) hide(globalThis, name, value);
  return (realm[name] as T | undefined) ?? value;
};

/** The clock counts the calls of compiled functions. */
export const store = /* @__PURE__ */ shared('~failure.traces', {
  clock: 1,
  traces: TraceSlot,
  pending: PendingSlot,
  bodies: BodySlot,
});
