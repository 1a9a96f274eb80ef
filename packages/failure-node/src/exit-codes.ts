import { withoutContext } from 'failure-core';
import { type KnownKind, readText, type Subject } from 'failure-internal';
import { originalOf } from './original.ts';

/** The kinds that can have an exit code. That is any string if the error type is erased or names no kind. */
type Kinds<E> = [KnownKind<E>] extends [never]
  ? string
  : KnownKind<E> | Extract<Subject<E>, { kind: string }>['kind'];

/** An exit code, from 1 to 255, for some of the kinds in `E`. */
export type ExitCodes<E> = { readonly [Kind in Kinds<E>]?: number };

/** Checks the `exitCode` option, and returns its own entries. A kind such as `toString` must not find an inherited one. */
export function parseExitCodes(table: unknown = {}): Map<string, number> {
  // A function, a list or a `Map` would otherwise be taken for a table with no useful entries.
  if (typeof table !== 'object' || table === null || Symbol.iterator in table) {
    throw new TypeError(
      'runMain: exitCode expects an object with a code for each kind, such as { NoConfig: 78 }',
    );
  }
  const codes = new Map(Object.entries(table as Record<string, number>));
  for (const [kind, code] of codes) {
    if (!Number.isInteger(code) || code < 1 || code > 255) {
      throw new RangeError(`runMain: the exit code of ${kind} must be from 1 to 255, but is ${String(code)}`);
    }
  }
  return codes;
}

/** Returns the error whose kind counts: the one beneath any context, `Failure` or native copy. */
export function subjectOf(error: unknown): unknown {
  const seen = new Set<unknown>();
  let subject = error;
  while (!seen.has(subject)) {
    seen.add(subject);
    subject = withoutContext(originalOf(subject));
  }
  return subject;
}

/** Returns the code that is listed for an error's kind, if there is one. */
export function listedCode(error: unknown, codes: Map<string, number>): number | undefined {
  const kind = readText(subjectOf(error), 'kind');
  return kind === undefined ? undefined : codes.get(kind);
}
