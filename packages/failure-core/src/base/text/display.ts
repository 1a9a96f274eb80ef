import { MAX_LINKS } from '../chains/walk.ts';
import { isError, isNative, isObject } from '../values/guards.ts';
import { hooks } from '../values/hooks.ts';
import { nameOf, readText } from '../values/properties.ts';

/** How many more values the running `stringify` may write, together with those that its `toJSON` methods start. */
let room: number | undefined;

/**
 * `JSON.stringify` with a bigint as its digits, and with what `replace` returns in place of a native error, whose fields
 * may hold a request. `screen` may change any field. Unlike the larger writer in `json`, it throws on a cycle, and after
 * a million values, which a few levels of shared objects can reach.
 */
export const stringify = (
  value: unknown,
  replace: (error: unknown) => unknown = nameOf,
  screen?: (key: string, value: unknown) => unknown,
): string => {
  const isOutermost = room === undefined;
  room ??= MAX_LINKS;
  try {
    return JSON.stringify(value, function (this: Record<string, unknown>, key, json: unknown) {
      if (!room) throw new Error(); // Every caller catches this, and writes something shorter.
      room--;
      // `json` is what a `toJSON` returned, and axios's errors have one.
      const given = this[key];
      const part = isNative(given) ? replace(given) : typeof json === 'bigint' ? String(json) : json;
      return screen ? screen(key, part) : part;
    });
  } catch (thrown) {
    // The calls around this one must stop too, or each would follow the same cycle again.
    room = 0;
    throw thrown;
  } finally {
    if (isOutermost) room = undefined;
  }
};

/** The text of an object that has no message: what its `toString` returns, or else its JSON. A list joins its items. */
export const objectText = (value: object, jsonOf: (part: object) => string = stringify): string => {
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
