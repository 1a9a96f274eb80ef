import { isNative } from './guards.ts';
import { read, readText } from './properties.ts';

/** The JSON of a native error may hold a whole request. `value` has been through `toJSON`, so the holder is asked. */
function nativeAsName(this: unknown, key: string, value: unknown): unknown {
  const member = read(this, key);
  return isNative(member) ? read(member, 'name') : value;
}

/** The text of any value: its `message`, else what its `toString` gives, else its JSON. Never throws. */
export const display = (value: unknown): string => {
  try {
    const text = readText(value, 'message') ?? String(value);
    return String(text === '[object Object]' ? JSON.stringify(value, nativeAsName) : text);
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
