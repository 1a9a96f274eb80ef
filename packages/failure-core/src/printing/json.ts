import { display, hasFailRole, readText } from 'failure-readers';
import type { Tree } from '../chains/tree.ts';

type Fields = Record<string, unknown>;

/** Nested plain objects. Of a native error, only the name and message are kept. */
export const toPlain = (links: Tree): Fields | undefined =>
  links.reduceRight<Fields | undefined>(
    (cause, [link, members]) => ({
      ...(hasFailRole(link) ? (link as Fields) : {}),
      name: readText(link, 'name'),
      message: display(link),
      errors: members.length ? members.map(toPlain) : undefined,
      cause,
    }),
    undefined,
  );

/** The objects that are being copied. It is no parameter, since a cycle can pass through a `toJSON`. */
const above = /* @__PURE__ */ new Set();

/** A copy of a value on which `JSON.stringify` does not throw. */
export const toJsonSafe = (value: unknown): unknown => {
  if (above.has(value)) return '[circular]';
  try {
    above.add(value);
    const source = value as { toJSON?: unknown } | undefined;
    const json: unknown = typeof source?.toJSON === 'function' ? source.toJSON() : value;
    if (typeof json === 'bigint') return String(json);
    // What has no keys, such as a Map, is left for the caller's replacer.
    if (typeof json !== 'object' || !json || !Object.keys(json).length) return json;
    const copy = (Array.isArray(json) ? [...(json as unknown[])] : { ...json }) as Fields;
    for (const key of Object.keys(json)) copy[key] = toJsonSafe(copy[key]);
    return copy;
  } catch {
    return '[unprintable]';
  } finally {
    above.delete(value);
  }
};
