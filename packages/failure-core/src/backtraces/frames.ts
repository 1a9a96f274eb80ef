import type { Frame } from './backtrace.ts';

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

/** A file with a line and perhaps a column. A location without a line, such as `native`, names no file. */
function frameAt(name: string | undefined, location: string): Frame {
  const position = /:(\d+)(?::(\d+))?$/.exec(location);
  const file = position && location.slice(0, position.index);
  return {
    function: name || undefined,
    file: file && file !== '<anonymous>' ? file : undefined,
    line: position ? Number(position[1]) : undefined,
    column: position?.[2] ? Number(position[2]) : undefined,
  };
}

/** `at name (location)` or `at location`, where both a name and a path may have brackets of their own. */
function parseV8(line: string): Frame {
  const call = line.trim().slice('at '.length);
  if (!call.endsWith(')') || !call.includes(' (')) {
    const isAsync = call.startsWith('async ');
    return isAsync ? frameAt('async <anonymous>', call.slice('async '.length)) : frameAt(undefined, call);
  }
  // The location starts as that of `eval` code, a path or a URL does, or else at the first bracket.
  const likely = call.search(/ \((?:eval at |[/\\]|[a-z][\w+.-]*:)/i);
  const open = likely < 0 ? call.indexOf(' (') : likely;
  const location = call.slice(open + 2, -1);
  return frameAt(call.slice(0, open), location.startsWith('eval at ') ? callerOfEval(location) : location);
}

/** The location of `eval` code has that of the call in it, as in `eval at run (file:1:2), <anonymous>:3:4`. */
function callerOfEval(location: string): string {
  const innermost = location.slice(location.lastIndexOf('eval at '));
  const position = /:\d+:\d+(?=\))/.exec(innermost);
  return position ? innermost.slice(innermost.indexOf(' (') + 2, position.index) + position[0] : '';
}

/** `name@location`, as SpiderMonkey and Safari write it. They write `eval` code as `file line 1 > eval:2:3`. */
function parseOther(line: string): Frame {
  const at = line.indexOf('@');
  return frameAt(line.slice(0, at), line.slice(at + 1).replace(/ line (\d+) > eval.*/, ':$1'));
}

const V8_FRAME = /^[ \t]+at /m;

/** Whether a stack is in the form of V8, which Bun copies. */
export function isV8Form(stack: string): boolean {
  return V8_FRAME.test(stack);
}

/** The frames of a stack from V8, SpiderMonkey or JavaScriptCore. A stack may be untrusted, so this takes linear time. */
export function parseFrames(stack: string): ParsedFrame[] {
  const [frameLine, parse] = isV8Form(stack) ? [V8_FRAME, parseV8] : [/@/, parseOther];
  return stack
    .split('\n')
    .filter((text) => frameLine.test(text))
    .map((text) => ({ text, frame: parse(text) }));
}

/** How much of a stack to keep. */
export interface Detail {
  readonly limit: number;
  /** Whether to keep the frames of the runtime and of this library. */
  readonly full: boolean;
}

/** The frames of a stack that are to be shown. */
export function framesIn(stack: string, { full, limit }: Detail): ParsedFrame[] {
  return parseFrames(stack)
    .filter(({ frame }) => full || isUserFrame(frame))
    .slice(0, limit);
}
