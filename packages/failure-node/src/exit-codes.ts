import { withoutContext } from 'failure-core';
import { isObject, type KnownKind, readText, type Subject } from 'failure-internal';

/** The kinds that may be given a code. Any may, if the error type has been erased or names no kind. */
type Kinds<E> = [KnownKind<E>] extends [never]
  ? string
  : KnownKind<E> | Extract<Subject<E>, { kind: string }>['kind'];

/** An exit code, from 1 to 255, for some of the kinds in `E`. */
export type ExitCodes<E> = { readonly [Kind in Kinds<E>]?: number };

/** A function that gives the exit code of an error. It throws at once for a table that is not valid. */
export function exitCodeFrom(table: unknown = {}): (error: unknown) => number {
  if (!isObject(table))
    throw new TypeError('runMain: exitCode takes a code for each kind, such as { NoConfig: 78 }');
  const codes = new Map(Object.entries(table as Record<string, number>));
  for (const [kind, code] of codes) {
    if (!Number.isInteger(code) || code < 1 || code > 255) {
      throw new RangeError(`runMain: the exit code of ${kind} must be from 1 to 255, but is ${String(code)}`);
    }
  }
  return (error) => codes.get(readText(withoutContext(error), 'kind') ?? '') ?? 1;
}
