// A client gets data exactly, or not at all. A log, in contrast, cuts repeats short with a marker.
import { MAX_DEPTH } from '../json/output.ts';
import { type Style, type Visit, write } from '../json/write.ts';
import { isCollection, isObject } from '../values/guards.ts';
import { nameOf } from '../values/properties.ts';

/** JSON writes a shared object once for each use, so 40 levels of sharing would fill any memory. */
const MAX_REPEATED = 10_000_000;

/** Returns a `Visit` that writes each object once, and reuses that for its repeats. */
export const visitOnce = (): Visit => {
  const written = new Map<object, unknown>();
  return (value, write) => {
    if (!written.has(value)) {
      written.set(value, '[circular]');
      try {
        written.set(value, write());
      } catch (thrown) {
        // The stack has overflowed, which Firefox calls an `InternalError`. A regular expression here would crash V8.
        if (['RangeError', 'InternalError'].includes(nameOf(thrown) ?? '')) throw thrown;
        written.set(value, '[unprintable]');
      }
    }
    return written.get(value);
  };
};

/** Throws if data is too deep, or if its repeats would add too much to its JSON. It measures each object only once. */
const checkSize = (data: unknown): void => {
  const sizes = new Map<object, number>();
  let repeated = 0;
  const sizeOf = (value: unknown, depth: number): number => {
    if (!isObject(value)) return typeof value === 'string' ? value.length + 3 : String(value).length + 1;
    if (ArrayBuffer.isView(value)) return value.byteLength;
    let size = sizes.get(value);
    repeated += size ?? 0;
    if (repeated > MAX_REPEATED || depth > MAX_DEPTH) throw new RangeError();
    if (size !== undefined) return size;
    sizes.set(value, 0);
    const isMapOrSet = isCollection(value);
    size = isMapOrSet || Array.isArray(value) ? 3 : Object.keys(value).join('"":').length + 6;
    for (const part of isMapOrSet ? value : Object.values(value)) size += sizeOf(part, depth + 1);
    sizes.set(value, size);
    return size;
  };
  sizeOf(data, 0);
};

/**
 * Data in a client's style, with every repeat in place. Without a style it is the data itself. It throws a `RangeError`
 * if that is too large to send.
 */
export const writeExactly = (data: unknown, style?: Style): unknown => {
  if (!isObject(data)) return style ? write(data, style) : data;
  const json = style ? write(data, { ...style, visit: visitOnce() }) : data;
  checkSize(json);
  return json;
};
