import { isNative } from './guards.ts';
import { read, readText } from './properties.ts';

/** In JSON, an object that is met again is written again until the text has about this many characters. */
export const REPEAT_BUDGET = 100_000;

const jsonOf = (value: unknown): string => {
  const met = new Set<unknown>();
  let length = 0;
  return JSON.stringify(value, function (key, converted: unknown) {
    // `converted` has been through `toJSON`, which for a native error may give a whole request.
    const member = read(this, key);
    if (isNative(member)) return read(member, 'name');
    if (length > REPEAT_BUDGET && met.has(member)) return '[repeated]';
    length += key.length;
    if (converted && typeof converted === 'object') met.add(member);
    else length += String(converted).length;
    return converted;
  });
};

/** The text of any value: its `message`, else what its `toString` gives, else its JSON. Never throws. */
export const display = (value: unknown): string => {
  try {
    const text = readText(value, 'message') ?? String(value);
    return String(text === '[object Object]' ? jsonOf(value) : text);
  } catch {
    return '[unprintable]';
  }
};

/** Shows control characters, line separators and text-direction overrides as escapes. */
export const escapeControls = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  );
