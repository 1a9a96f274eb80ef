import { isFail } from './guards.ts';
import { read } from './properties.ts';
import { FAILURE, type Readable, roleOf } from './role.ts';

/** Where every walk stops. A getter can invent a new cause on each read, which no cycle check notices. */
export const MAX_LINKS = 1e6;

/** What a `Failure` wraps, or the value itself. */
export const reveal = (value: unknown): unknown =>
  roleOf(value) === FAILURE ? read(value, 'wrapped') : value;

/** The cause of a link, following a legacy `cause()` method. A `null` cause is no cause. */
export const causeOf = (link: unknown): unknown => {
  try {
    const cause = (link as Readable)?.cause;
    return (typeof cause === 'function' && !isFail(link) ? cause.call(link) : cause) ?? undefined;
  } catch {
    return undefined;
  }
};

/** The links of an error, from itself down to its root cause. A cyclic chain gives each link once. */
export const chain = (error: unknown): unknown[] => {
  const links = new Set([reveal(error)]);
  for (const link of links) {
    const cause = causeOf(link);
    if (cause !== undefined && links.size < MAX_LINKS) links.add(reveal(cause));
  }
  return [...links];
};

/** The links below an error, outermost first: `chain` without the error itself. */
export const causes = (error: unknown): unknown[] => chain(error).slice(1);

/** The last link of the chain, which is the error itself when it has no cause. */
export const rootCause = (error: unknown): unknown => {
  // Nearly every chain ends within a few links, and those need no Set to notice a cycle.
  let link = reveal(error);
  for (let hops = 0; hops < 100; hops++) {
    const cause = causeOf(link);
    if (cause === undefined) return link;
    link = reveal(cause);
  }
  return chain(error).pop();
};
