import { display, hasFailRole, nameOf } from 'failure-readers';
import type { Tree } from '../chains/tree.ts';

type Fields = Record<string, unknown>;

/** Nested plain objects. Of a native error, only the name and message are kept. */
export const toPlain = (links: Tree): Fields | undefined =>
  links.reduceRight<Fields | undefined>((cause, [link, members]) => {
    // The spread is not first: V8 would give each such copy a shape of its own, which is slow to add to.
    const plain: Fields = { name: '', ...(hasFailRole(link) ? (link as Fields) : undefined) };
    plain.name = nameOf(link);
    plain.message = display(link);
    plain.errors = members.length ? members.map(toPlain) : undefined;
    plain.cause = cause;
    return plain;
  }, undefined);

/** The objects that are being checked. It is no parameter, since a cycle can pass through a `toJSON`. */
const above: unknown[] = [];

/** A value on which `JSON.stringify` does not throw. Only the parts that have to change are copied. */
export const toJsonSafe = (value: unknown): unknown => {
  if (typeof value === 'string' || value === undefined) return value;
  if (above.includes(value)) return '[circular]';
  above.push(value);
  try {
    const source: { toJSON?: () => unknown } | null = value;
    const json: unknown = typeof source?.toJSON === 'function' ? source.toJSON() : value;
    if (typeof json === 'bigint') return String(json);
    if (typeof json !== 'object' || !json) return json;
    let copy: Fields | undefined;
    for (const key of Object.keys(json)) {
      const member = (json as Fields)[key];
      const safe = toJsonSafe(member);
      if (Object.is(safe, member)) continue;
      copy ??= (Array.isArray(json) ? [...(json as unknown[])] : { ...json }) as Fields;
      copy[key] = safe;
    }
    return copy ?? json;
  } catch {
    return '[unprintable]';
  } finally {
    above.pop();
  }
};
