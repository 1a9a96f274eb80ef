// The base leaves out what a small program can do without. The application adds it by what it imports: the full entry
// and the platform packages fill these hooks as they load, for every library in the program too.

/**
 * The library function that the user called. A backtrace omits it and all that it called, and so starts in user code.
 */
export type Boundary = object;

interface Hooks {
  /** Gives a new failure of the class `type` its backtrace. It is empty while backtraces are off. */
  capture?:
    ((failure: Error, type: object, options?: { cause?: unknown; boundary?: Boundary }) => void) | undefined;
  /** The JSON of a failure, redacted and with guards against cycles. `key` is what its `toJSON` was given. */
  json?(failure: Error, key: string | undefined): unknown;
  /** The text of an object that has no message, with the same guards. */
  text?(value: object): string;
  /** The text of a chain, with the whole tree of each aggregate in it. */
  chainText?(error: unknown): string;
}

export const hooks: Hooks = {};
