import type { Frame } from './backtrace.ts';

/** One frame as an indented line. */
export function formatFrame({ function: name, file, line, column }: Frame): string {
  const location =
    file === undefined ? '<anonymous>' : [file, line, column].filter((part) => part !== undefined).join(':');
  // A name or path that holds a newline must not look like another frame.
  return `    at ${name === undefined ? location : `${name} (${location})`}`.replaceAll('\n', '\\n');
}

/** Frames in one form for every engine, one per line. */
export function formatFrames(frames: readonly Frame[]): string {
  return frames.map(formatFrame).join('\n');
}
