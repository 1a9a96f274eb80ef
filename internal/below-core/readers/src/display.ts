import { readText } from './properties.ts';

/** The text of any value: its `message`, else what its `toString` gives, else its JSON. Never throws. */
export const display = (value: unknown): string => {
  try {
    const text = readText(value, 'message') ?? String(value);
    return String(text === '[object Object]' ? JSON.stringify(value) : text);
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
