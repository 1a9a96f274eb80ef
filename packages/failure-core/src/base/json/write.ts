// The one JSON writer. It returns data on which `JSON.stringify` neither throws nor runs out of memory.
import { isCollection, isNative, isObject } from '../values/guards.ts';
import { countText, isOverBudget, visit } from './output.ts';

type Fields = Record<string, unknown>;

/** Returns what `write` makes of an object, or something in its place, such as a marker for a cycle. */
export type Visit = (value: object, write: () => unknown) => unknown;

/** What differs between the outputs: how they write errors, and what they do to strings. */
export interface Style {
  /** The finished JSON of an object that this output treats specially, or else `undefined`. */
  object(value: object, style: Style): unknown;
  /** A string or a key as it is to be written, or `undefined` to leave it out. */
  text(text: string): string | undefined;
  /** Set for a transport that carries more than JSON does, so that a bigint stays one. */
  readonly keepsBigints?: boolean;
  /** How cycles and repeats are handled. The default is that of a log. */
  readonly visit?: Visit;
}

/** Whether an error is ours to describe. A failure whose class has its own `toJSON` is not: that may hide fields. */
export const hasDefaultJson = (value: object): boolean => {
  const { toJSON, '~toJSON': inherited } = value as Fields;
  return inherited ? toJSON === inherited : isNative(value);
};

/** An object with each of its keys and fields written. It is copied only if one has to change. */
export const writeFields = (value: object, style: Style): Fields => {
  const isList = Array.isArray(value);
  const copyOf = () => (isList ? [...(value as unknown[])] : { ...value }) as Fields;
  // What a `toJSON` has had written is written again, and past the budget only a copy would not count as a repeat.
  let copy = isOverBudget() ? copyOf() : undefined;
  let renamedKeys = 1;
  for (const key of Object.keys(value)) {
    countText(key.length + 4);
    const field = (value as Fields)[key];
    const json = write(field, style);
    let name = isList ? key : style.text(key);
    if (name === key && Object.is(json, field)) continue;
    copy ??= copyOf();
    if (name !== key) {
      delete copy[key];
      if (name === undefined) continue;
      // Two keys that differed only in a credential are now the same.
      if (name in copy) name += ` (${++renamedKeys})`;
    }
    copy[name] = json;
  }
  return copy ?? (value as Fields);
};

/** An object that `visit` has already entered. */
export const writeObject = (value: object, style: Style): unknown => {
  const special = style.object(value, style);
  if (special !== undefined) return special;
  const { toJSON } = value as Fields;
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value, '') : value;
  return json === value ? writeFields(value, style) : write(json, style);
};

/** A value that lies inside another. */
export const write = (value: unknown, style: Style): unknown => {
  if (isObject(value)) return (style.visit ?? visit)(value, () => writeObject(value, style));
  if (typeof value !== 'string')
    return typeof value === 'bigint' && !style.keepsBigints ? String(value) : value;
  countText(value.length);
  return style.text(value);
};

/** A style that also writes a `Set` as a list of its items, and a `Map` as a list of pairs, where JSON has `{}`. */
export const withCollections = (base: Style): Style => ({
  text: base.text,
  object: (value, style) =>
    isCollection(value) ? writeFields([...value], style) : base.object(value, style),
});
