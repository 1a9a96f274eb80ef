import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isPermitted } from 'failure-capture';
import type { Frame } from 'failure-core';
import { escapeControls } from 'failure-internal/full';

const LINES_AROUND = 2;
/** Longer lines are minified code, which would fill the terminal and explain nothing. */
export const MAX_WIDTH = 240;

function readSource(file: string): string[] {
  try {
    const path = file.startsWith('file:') ? fileURLToPath(file) : file;
    // A frame may have come from `deserialize`, so it can name any file at all.
    const isSource =
      /\.[cm]?[jt]sx?$/.test(path) && isPermitted({ name: 'read', path }) && statSync(path).isFile();
    return isSource ? readFileSync(path, 'utf8').trimEnd().split(/\r?\n/) : [];
  } catch {
    return [];
  }
}

export const printable = (text: string) => escapeControls(text.replaceAll('\t', '  '));

/** Returns the source lines around a frame, with a mark under its column, or `''` if they cannot be shown. */
export function sourceLines({ file, line, column = 1 }: Frame): string {
  if (file === undefined || line === undefined) return '';
  const first = Math.max(1, line - LINES_AROUND);
  const lines = readSource(file).slice(first - 1, line + LINES_AROUND);
  if (lines.length <= line - first || lines.some((text) => text.length > MAX_WIDTH)) return '';

  const gutter = (label: string) => `    ${label.padStart(String(first + lines.length - 1).length)} |`;
  return lines
    .flatMap((text, index) => {
      const numbered = `${gutter(String(first + index))} ${printable(text)}`.trimEnd();
      const mark = `${gutter('')} ${' '.repeat(printable(text.slice(0, column - 1)).length)}^`;
      return first + index === line ? [numbered, mark] : [numbered];
    })
    .join('\n');
}
