import { hasFailRole, hide, isNative, nameOf, read, REPEAT_BUDGET, safeMessage } from 'failure-readers';
import { type Tree, treeOf } from '../chains/tree.ts';

type Fields = Record<string, unknown>;

/** About how many characters the shortest link takes. */
const LINK_LENGTH = 30;
/** `JSON.stringify` recurses, and on Node its stack ends a little deeper than this. */
const MAX_DEPTH = 2000;

// The state of the line that is being written. It is no parameter, since a cycle can pass through a `toJSON`.
/** The objects that the walk is inside. */
const above: unknown[] = [];
let length = 0;
/** The objects met so far. A list costs less than a set, and nothing is looked up within the budget. */
let met: unknown[] | Set<unknown> = [];

/** Notes an object, and says whether it is one that has been met before and is now past the budget. */
const isRepeated = (value: unknown): boolean => {
  if (Array.isArray(met)) {
    if (length <= REPEAT_BUDGET) {
      met.push(value);
      return false;
    }
    met = new Set(met);
  }
  const isKnown = met.has(value);
  met.add(value);
  return isKnown;
};

/** Nested plain objects. Of a native error, JSON sees only the name and message. `hidden` lists what else is kept. */
const toPlain = (links: Tree, hidden: string[]): unknown =>
  links.reduceRight<unknown>((cause, [link, members], depth) => {
    // A chain is unfolded before any of it is written, so a cause counts towards the budget as it is met.
    if (depth > 0) {
      length += LINK_LENGTH;
      if (isRepeated(link)) return '[repeated]';
    }
    // The spread is not first: V8 would give each such copy a shape of its own, which is slow to add to.
    const plain: Fields = { name: '', ...(hasFailRole(link) ? (link as Fields) : undefined) };
    plain.name = nameOf(link);
    plain.message = safeMessage(link);
    plain.errors = members.length ? members.map((member) => toPlain(member, hidden)) : undefined;
    plain.cause = cause;
    for (const key of hidden) if (!hasFailRole(link)) hide(plain, key, read(link, key));
    return plain;
  }, undefined);

/** A value on which `JSON.stringify` neither throws nor explodes. Only the parts that have to change are copied. */
const toSafe = (value: unknown): unknown => {
  if (typeof value !== 'object' || !value) {
    length += typeof value === 'string' ? value.length : 1;
    return typeof value === 'bigint' ? String(value) : value;
  }
  if (above.length === MAX_DEPTH) return '[unprintable]';
  if (above.includes(value)) return '[circular]';
  if (isRepeated(value)) return '[repeated]';
  above.push(value);
  try {
    if (isNative(value)) return toJson(value);
    const { toJSON } = value as Fields;
    const json: unknown = typeof toJSON === 'function' ? toJSON.call(value, '') : value;
    if (json !== value) return hasFailRole(value) ? json : toSafe(json);
    let copy: Fields | undefined;
    for (const key of Object.keys(value)) {
      length += key.length + 4;
      const member = (value as Fields)[key];
      const safe = toSafe(member);
      if (Object.is(safe, member)) continue;
      copy ??= (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as Fields;
      copy[key] = safe;
    }
    return copy ?? value;
  } catch {
    return '[unprintable]';
  } finally {
    above.pop();
  }
};

/** An error and its causes as data for `JSON.stringify`, in time and space that are in step with what they hold. */
export const toJson = (error: unknown, hidden: string[] = []): unknown => {
  try {
    return toSafe(toPlain(treeOf(error), hidden));
  } finally {
    if (above.length === 0) {
      met = [];
      length = 0;
    }
  }
};
