import { unerased } from './links.ts';

/**
 * The most values that any walk visits. A getter can invent a new cause on each read, which no check for cycles would
 * notice.
 */
export const MAX_LINKS = 1e6;

/**
 * Walks the graph of an error. It returns every value that can be reached from `root`, depth first and each value once,
 * so it ends on a cycle and takes linear time. It does not recurse, so a chain may be of any length.
 *
 * `partsOf` returns what to visit after a value. A `Failure` is replaced by what it wraps, and is passed as `holder`.
 * Values that are already in `met` are skipped.
 */
export const walk = (
  root: unknown,
  partsOf: (value: unknown, holder: unknown) => unknown[],
  met = new Set<unknown>(),
): Set<unknown> => {
  const pending = [root];
  while (pending.length && met.size < MAX_LINKS) {
    const holder = pending.pop();
    const value = unerased(holder);
    if (met.has(value)) continue;
    met.add(value);
    const parts = partsOf(value, holder);
    for (let index = parts.length; index--;) pending.push(parts[index]);
  }
  return met;
};
