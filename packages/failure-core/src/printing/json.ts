import { hasFailRole, hide, isNative, nameOf, read, safeMessage } from 'failure-readers';
import { type Tree, treeOf } from '../chains/tree.ts';

type Fields = Record<string, unknown>;

/** An object that is met again is written again until the line has about this many characters. */
const REPEAT_BUDGET = 100_000;

/** Nested plain objects. Of a native error, JSON sees only the name and message. `hidden` lists what else is kept. */
const toPlain = (links: Tree, hidden: string[]): Fields | undefined =>
  links.reduceRight<Fields | undefined>((cause, [link, members]) => {
    // The spread is not first: V8 would give each such copy a shape of its own, which is slow to add to.
    const plain: Fields = { name: '', ...(hasFailRole(link) ? (link as Fields) : undefined) };
    plain.name = nameOf(link);
    plain.message = safeMessage(link);
    plain.errors = members.length ? members.map((member) => toPlain(member, hidden)) : undefined;
    plain.cause = cause;
    for (const key of hidden) if (!hasFailRole(link)) hide(plain, key, read(link, key));
    return plain;
  }, undefined);

// The state of the line that is being written. It is no parameter, since a cycle can pass through a `toJSON`.
/** The objects met so far, and for each whether the walk is still inside it. */
let met: Map<unknown, boolean> | undefined;
let length = 0;

/** A value on which `JSON.stringify` neither throws nor explodes. Only the parts that have to change are copied. */
const toSafe = (value: unknown, isOpen: Map<unknown, boolean>): unknown => {
  if (typeof value !== 'object' || !value) {
    length += typeof value === 'string' ? value.length : 1;
    return typeof value === 'bigint' ? String(value) : value;
  }
  if (isOpen.get(value)) return '[circular]';
  if (length > REPEAT_BUDGET && isOpen.has(value)) return '[repeated]';
  isOpen.set(value, true);
  try {
    if (isNative(value)) return toJson(value);
    const source: { toJSON?: (key: string) => unknown } = value;
    const json = typeof source.toJSON === 'function' ? source.toJSON('') : value;
    if (hasFailRole(value)) return json;
    if (typeof json !== 'object' || !json || isNative(json)) return toSafe(json, isOpen);
    let copy: Fields | undefined;
    for (const [key, member] of Object.entries(json)) {
      length += key.length + 4;
      const safe = toSafe(member, isOpen);
      if (Object.is(safe, member)) continue;
      copy ??= (Array.isArray(json) ? [...(json as unknown[])] : { ...json }) as Fields;
      copy[key] = safe;
    }
    return copy ?? json;
  } catch {
    return '[unprintable]';
  } finally {
    isOpen.set(value, false);
  }
};

/** An error and its causes as data for `JSON.stringify`, in time and space that are in step with what they hold. */
export const toJson = (error: unknown, hidden: string[] = []): unknown => {
  const outer = met;
  if (!outer) length = 0;
  try {
    return toSafe(toPlain(treeOf(error), hidden), (met ??= new Map()));
  } finally {
    met = outer;
  }
};
