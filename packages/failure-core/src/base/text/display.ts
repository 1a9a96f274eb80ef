import { isError, isNative, isObject } from '../values/guards.ts';
import { hooks } from '../values/hooks.ts';
import { nameOf, type Readable, readText } from '../values/properties.ts';

/**
 * `JSON.stringify` with a bigint as its digits, and with what `replace` gives in place of a native error, whose fields
 * may hold a request. `screen` may change any field. It throws on a cycle, unlike the larger writer in `json`.
 */
export const stringify = (
  value: unknown,
  replace: (error: unknown) => unknown,
  screen?: (key: string, value: unknown) => unknown,
): string =>
  JSON.stringify(value, function (this: Readable, key, json: unknown) {
    // `json` is what a `toJSON` gave, and axios's errors have one.
    const given = this?.[key];
    const part = isNative(given) ? replace(given) : typeof json === 'bigint' ? String(json) : json;
    return screen ? screen(key, part) : part;
  });

/** The text of an object that has no message: what its `toString` gives, else its JSON. A list has that of each item. */
export const objectText = (value: object, jsonOf = (part: object) => stringify(part, nameOf)): string => {
  // The `toString` of an array has no guard against arrays that hold each other.
  if (Array.isArray(value))
    return value.map((item) => (Array.isArray(item) ? jsonOf(item) : display(item))).join();
  if (isError(value) && value.message === '') return '';
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the next line tests for the default text
  const text = typeof value.toString === 'function' && String(value);
  return text === false || text === '[object Object]' ? jsonOf(value) : text;
};

/** The text of any value, which for an error is its message. It never throws. */
export const display = (value: unknown): string => {
  try {
    return (
      readText(value, 'message') || (isObject(value) ? (hooks.text ?? objectText)(value) : String(value))
    );
  } catch {
    return '[unprintable]';
  }
};
