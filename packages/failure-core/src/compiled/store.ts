// Where return traces are kept. Every copy of the package shares it, so a trace crosses from one to another.
import { hide } from 'failure-internal';

/** A constant that the build wrote: `line|column|function|file`, after a `+` if the function has yet to return. */
export type Place = string;

/** A list from the newest place back to the origin. It never changes. */
export interface Trace {
  readonly place: Place;
  readonly earlier: Trace | undefined;
  readonly isOrigin: boolean;
  readonly length: number;
  /** The clock when this place was recorded. */
  readonly time: number;
  /** At the start of a trace: an error that may have been thrown. */
  readonly source: unknown;
}

/** A constructor that gives back its argument, so that a subclass adds its private fields to that. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

/** A private field is unseen by equality, JSON and cloning, and costs less than a `WeakMap`. */
class Notes extends Existing {
  #note: object;

  private constructor(target: object, note: object) {
    super(target);
    this.#note = note;
  }

  static get(target: object): object | undefined {
    return #note in target ? target.#note : undefined;
  }

  static set(target: object, note: object): void {
    if (#note in target) target.#note = note;
    else if (Object.isExtensible(target)) new Notes(target, note);
  }
}

/** The one value of a name in this realm. Copies rely on its shape, so a new shape needs a new name. */
export const shared = <T>(name: string, value: T): T => {
  if (!(name in globalThis)) hide(globalThis, name, value);
  return (Reflect.get(globalThis, name) as T | undefined) ?? value;
};

/** The clock counts what has been recorded. An error's note is its trace, a promise's its watch, a function's its body. */
export const store = /* @__PURE__ */ shared('~failure.store', { clock: 0, notes: Notes });
