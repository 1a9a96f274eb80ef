// Turns a graph of errors into native errors. `toError` and `raise` differ only in their `Style`.
import { isFail } from 'failure-core';
import { causeOf, hide, isError, read, walk } from 'failure-internal';
import { capturedBy, linkText, membersOf, unerased } from 'failure-internal/full';
import { hasEngineStack } from '../base/engine-stack.ts';
import { createNative, define, isSuppressed, keysOf, nativeTypeOf, RESERVED_FIELDS } from './errors.ts';
import { setOriginal } from './original.ts';

/** What the copies are like. */
export interface Style {
  /**
   * Whether a copy has `data`. Without it, a cause that is not an error cannot be held by a copy, and is kept as it is.
   */
  readonly keepsData: boolean;
  nameOf(link: unknown): string;
  /** The `stack` for a copy. `holder` is the original error, or the `Failure` that wraps it. */
  stackOf(holder: unknown, header: string): string | undefined;
}

/** Each link of a chain has a return trace of its own, and writing out all those of a long one takes quadratic time. */
const MAX_TRACED_COPIES = 100;

interface Link {
  /** The error itself, or the `Failure` that wraps it. */
  holder: unknown;
  cause: unknown;
  members: unknown[];
}

/** Every error beneath one, and for each the errors that lead to it. */
function survey(error: unknown) {
  const links = new Map<unknown, Link>();
  const parents = new Map<unknown, unknown[]>();
  walk(error, (link, holder) => {
    const [cause, members, data] = [causeOf(link), membersOf(link), read(link, 'data')];
    links.set(link, { holder, cause, members });
    const parts = [...(cause === undefined ? [] : [cause]), ...members];
    if (isFail(link) && isFail(data)) parts.push(data);
    for (const part of parts.map(unerased)) {
      const known = parents.get(part) ?? [];
      known.push(link);
      parents.set(part, known);
    }
    return parts;
  });
  return { links, parents };
}

/** The links that need a copy: those that are not native, and all that lead to one or to a `Failure`. */
function selectForCopy({ links, parents }: ReturnType<typeof survey>, style: Style): Set<unknown> {
  const selected = new Set<unknown>();
  for (const [link, { cause, members }] of links) {
    // Crash reporters skip a member that is not an `Error`, such as a schema's issue.
    if (isFail(link))
      for (const member of members) if (!isError(unerased(member))) selected.add(unerased(member));
    if (!isError(link) && !style.keepsData) continue;
    const isNative = isError(link) && !isFail(link) && typeof read(link, 'cause') !== 'function';
    if (!isNative || isFail(cause) || members.some(isFail)) selected.add(link);
  }
  for (const link of selected) for (const parent of parents.get(link) ?? []) selected.add(parent);
  return selected;
}

/** Whether the copy of a link is an `AggregateError` though the link is none. */
const becomesAggregate = (link: unknown): boolean =>
  Array.isArray(isFail(link) ? read(link, 'errors') : link);

function createCopy(link: unknown, { holder }: Link, style: Style, position: number): Error {
  const type = becomesAggregate(link)
    ? 'AggregateError'
    : nativeTypeOf(link).replace('DOMException', 'Error');
  const [name, message] = [style.nameOf(link), linkText(link)];
  const hasStack = position < MAX_TRACED_COPIES || hasEngineStack(link) || capturedBy(holder);
  const stack = hasStack ? style.stackOf(holder, message ? `${name}: ${message}` : name) : undefined;
  return setOriginal(createNative(type, name, message, stack), holder);
}

/** The native copy of each link that needs one. Nothing is mutated. */
export function copiesOf(error: unknown, style: Style): Map<unknown, Error> {
  const graph = survey(error);
  const { links } = graph;
  const selected = selectForCopy(graph, style);
  const copies = new Map<unknown, Error>();
  for (const [link, facts] of links)
    if (selected.has(link)) copies.set(link, createCopy(link, facts, style, copies.size));
  const convert = (value: unknown) => copies.get(unerased(value)) ?? unerased(value);

  for (const [link, { cause, members }] of links) {
    const copy = copies.get(link);
    if (!copy) continue;
    if (!isError(link) && style.keepsData) define(copy, 'data', link);
    for (const key of isError(link) ? keysOf(link) : []) {
      const value = read(link, key);
      if (value === undefined || key === 'cause' || RESERVED_FIELDS.includes(key)) continue;
      if (key === 'data' && !style.keepsData) continue;
      if (key !== 'errors' || !Array.isArray(value))
        define(copy, key, isFail(value) ? convert(value) : value);
    }
    if (cause !== undefined) hide(copy, 'cause', convert(cause));
    if (isSuppressed(link)) {
      for (const key of ['suppressed', 'error']) hide(copy, key, convert(read(link, key)));
    } else if (Array.isArray(read(link, 'errors')) || Array.isArray(link)) {
      hide(copy, 'errors', members.map(convert));
    }
  }
  return copies;
}
