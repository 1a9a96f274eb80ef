// Where return traces are kept. A trace is a list from the newest place back to the origin, and never changes.
import { FAILURE, type Readable, roleOf } from 'failure-readers';

/** A constant that the build wrote: `line|column|function|file`. */
export type Place = string;

export interface Trace {
  readonly place: Place;
  readonly earlier: Trace | undefined;
  readonly isOrigin: boolean;
  readonly length: number;
  /** The value of `now` when this place was recorded. */
  readonly time: number;
}

const MAX_PLACES = 50;
/** How far beneath an error to look for a trace. It also ends a cycle. */
const MAX_DEPTH = 100;

let clock = 0;

/** How many places have been recorded. A call reads it as it starts, to know the places of earlier calls. */
export const now = (): number => clock;

/** The trace with one more place. A full one keeps those nearest the origin. */
export const extend = (earlier: Trace | undefined, place: Place, isOrigin: boolean): Trace => {
  const length = (earlier?.length ?? 0) + 1;
  return earlier && length > MAX_PLACES ? earlier : { place, earlier, isOrigin, length, time: ++clock };
};

/** A constructor that gives back its argument, so that a subclass adds its private fields to that. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

/** A private field is unseen by equality, JSON and cloning, and costs less than a `WeakMap`. */
export class Traced extends Existing {
  #trace: Trace;

  private constructor(error: object, trace: Trace) {
    super(error);
    this.#trace = trace;
  }

  static own(error: object): Trace | undefined {
    return #trace in error ? error.#trace : undefined;
  }

  static set(error: object, trace: Trace): void {
    if (#trace in error) error.#trace = trace;
    else if (Object.isExtensible(error)) new Traced(error, trace);
  }
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** What an error wraps or was caused by. The `Failure` of a plain message makes its `wrapped` only on demand. */
export const beneath = (error: object): unknown =>
  roleOf(error) === FAILURE && Object.hasOwn(error, 'wrapped')
    ? (error as Readable)?.wrapped
    : (error as Readable)?.cause;

/** The trace of an error, or else of the nearest error beneath it that has one. It may throw, as a getter may. */
export const traceOf = (error: unknown): Trace | undefined => {
  let link = error;
  for (let depth = 0; depth < MAX_DEPTH && isObject(link); depth++) {
    const trace = Traced.own(link);
    if (trace) return trace;
    link = beneath(link);
  }
  return undefined;
};
