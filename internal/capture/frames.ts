import { parseStack } from 'error-stack-parser-es/lite';
import type { Frame } from 'failure-core';

/** A frame, with the line that the engine wrote for it. */
export interface ParsedFrame {
  frame: Frame;
  text: string;
}

const RUNTIME_FILE =
  /^(?:(?:node|ext|bun|deno|internal|cloudflare(?:-internal)?|node-internal):|(?:native|unknown|self-hosted|\[native code\])$)/;
const LIBRARY_FILE =
  /\/(?:failure-(?:core|node|web|compat)(?:[@/]\d[^/]*)?\/(?:dist|src)|node_modules\/failure\/(?:dist|packages))\//;

/** Whether a frame is in the program, not in the runtime or this library. */
export function isUserFrame({ file, line }: Frame): boolean {
  if (file === undefined || line === undefined) return false;
  return !RUNTIME_FILE.test(file) && !LIBRARY_FILE.test(file.replaceAll('\\', '/'));
}

// The stack parser drops brackets from paths such as `app/(shop)/page.ts`. So they are swapped for these private-use
// characters before parsing, and swapped back afterwards.
const OPEN = '\ue000';
const CLOSE = '\ue001';
const unmask = (text: string | undefined) => text?.replaceAll(OPEN, '(').replaceAll(CLOSE, ')');

const mask = (text: string) => text.replaceAll('(', OPEN).replaceAll(')', CLOSE);

/** `at name (location)`, where the location starts as a path or URL does, or else at the first bracket. */
const NAMED_FORMS = [/^(\s*at .*?) \(((?:[/\\]|[a-z][\w+.-]*:).*)\)$/i, /^(\s*at .*?) \((.*)\)$/];

/** Masks every bracket but those that the engine wrote. */
function maskBrackets(text: string): string {
  // The location of `eval` code contains the location of its caller, in brackets. There, only a pair of brackets with
  // no colon inside is taken to be part of a path.
  if (text.includes(' (eval at ')) return text.replace(/\(([^():]*)\)(?=.*:\d+\)?$)/g, `${OPEN}$1${CLOSE}`);
  const [, name, location] = NAMED_FORMS.map((form) => form.exec(text)).find(Boolean) ?? [];
  return name === undefined || location === undefined ? mask(text) : `${mask(name)} (${mask(location)})`;
}

function parseLine(text: string): ParsedFrame[] {
  const prepared = maskBrackets(text)
    // V8 writes an anonymous async caller as `at async file:1:2`, which the parser takes for one path.
    .replace(/^(\s*at async) (.*:\d+)$/, '$1 <anonymous> ($2)')
    // The parser skips a V8 frame with no position, such as `at Array.map (<anonymous>)`.
    .replace(/^(\s*at .*)\((?:<anonymous>|index \d+|unknown)\)$/, '$1(native)');
  return parseStack(prepared).map((parsed) => ({
    text,
    frame: {
      function: unmask(parsed.function),
      file: parsed.line === undefined ? undefined : unmask(parsed.file),
      line: parsed.line,
      column: parsed.col,
    },
  }));
}

/** Whether a stack is in the form of V8, which Bun copies. SpiderMonkey and Safari write `name@file`. */
export function isV8Form(stack: string): boolean {
  return /^\s+at /m.test(stack);
}

/** The frames of a stack from V8, SpiderMonkey or JavaScriptCore. */
export function parseFrames(stack: string): ParsedFrame[] {
  const frameLine = isV8Form(stack) ? /^\s+at / : /@/;
  return stack
    .split('\n')
    .filter((line) => frameLine.test(line))
    .flatMap(parseLine);
}
