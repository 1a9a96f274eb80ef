// The one JSON writer. It gives data on which `JSON.stringify` neither throws nor runs out of memory.
import { isNative, isObject } from '../reading/guards.ts';
import { countText, enter, visit, written } from './output.ts';

type Fields = Record<string, unknown>;

/** What differs between the outputs: how they write errors, and what they do to strings. */
export interface Style {
  /** The finished JSON of an object that this output treats specially, or else `undefined`. */
  object(value: object): unknown;
  text(text: string): unknown;
}

/** Whether an error is ours to describe. A failure whose class has its own `toJSON` is not: that may hide fields. */
export const hasDefaultJson = (value: object): boolean => {
  const { toJSON, '~toJSON': inherited } = value as Fields;
  return inherited ? toJSON === inherited : isNative(value);
};

/** An object with each of its fields written. It is copied only if a field has to change. */
export const writeFields = (value: object, style: Style): Fields => {
  let copy: Fields | undefined;
  for (const key of Object.keys(value)) {
    countText(key.length + 4);
    const field = (value as Fields)[key];
    const json = write(field, style);
    if (Object.is(json, field)) continue;
    copy ??= (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as Fields;
    copy[key] = json;
  }
  return copy ?? (value as Fields);
};

const writeObject = (value: object, style: Style): unknown => {
  const special = style.object(value);
  if (special !== undefined) return special;
  const { toJSON } = value as Fields;
  const before = written;
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value, '') : value;
  if (json === value) return writeFields(value, style);
  // A `toJSON` that builds on `super.toJSON()` has been through this writer already.
  return written > before ? json : write(json, style);
};

/** A value that lies inside another. */
export const write = (value: unknown, style: Style): unknown => {
  if (isObject(value)) return visit(value, () => writeObject(value, style));
  if (typeof value !== 'string') return typeof value === 'bigint' ? String(value) : value;
  countText(value.length);
  return style.text(value);
};

/** Any value as data for `JSON.stringify`, in time and memory that are in step with its size. It never throws. */
export const toJson = (value: unknown, style: Style): unknown =>
  isObject(value) ? enter(value, () => writeObject(value, style)) : write(value, style);
