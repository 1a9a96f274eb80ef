// The ranges are written out, because `\p{Cc}` needs the flag `u`, with which V8 searches several times as slowly.
/* eslint-disable no-control-regex */

/** Control characters, line separators, and the marks that reorder a line. */
export const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Shows each control as an escape, so that text stays text. */
export const escapeControls = (text: string): string =>
  text.replace(CONTROLS, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  );
