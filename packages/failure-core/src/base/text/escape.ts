/** Shows control characters, line separators and the marks that reorder a line as escapes, so that text stays text. */
export const escapeControls = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  );
