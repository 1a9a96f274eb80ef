import { formatFrames, nativeFrames } from 'failure-capture';
import { Backtrace, chain, formatChain, report, withoutContext } from 'failure-core';
import {
  display,
  escapeControls,
  isNative,
  linksAndValueUnder,
  nameOf,
  partToJson,
  read,
  readText,
  redactorFor,
  walk,
} from 'failure-internal';

/** What `toLog` gives. It is a type alias, so that loggers that ask for a record of any keys accept it. */
export type LogRecord = {
  /** The name of the error under any context. */
  name: string;
  kind?: string;
  /** The whole chain on one line. */
  message: string;
  /** The first `code` in the chain, such as `'ENOENT'`. */
  code?: string | number;
  data?: unknown;
  /** The report, with the backtrace or return trace, and the stack of each native error. */
  stack: string;
};

function stackSection(native: unknown, isInReport: boolean): string {
  const name = nameOf(native) ?? 'Error';
  // A subclass that sets no name of its own is called 'Error'.
  const className = nameOf(read(native, 'constructor')) || name;
  const heading = `Stack of ${className === name ? name : `${className} (${name})`}:`;
  const own = nativeFrames(native, { limit: Infinity, full: false });
  const frames = own.length ? own : nativeFrames(native, { limit: Infinity, full: true });
  const lines = [isInReport ? heading : `${heading} ${display(native)}`, ...formatFrames(frames).split('\n')];
  return lines.filter(Boolean).map(escapeControls).join('\n');
}

/** `replaced` is what was thrown before a mapper put another error in its place. Only a return trace knows of it. */
function stackOf(error: unknown, replaced: unknown): string {
  const links = walk(error, (link) => linksAndValueUnder(link, isNative));
  const natives = [...new Set([...links, replaced])].filter(isNative);
  // A report ends with some of these stacks if backtraces are on. No message can pass for one, since those are indented.
  const [head] = report(error).split('\n\nStack of ', 1);
  return [head, ...natives.map((native) => stackSection(native, links.has(native)))].join('\n\n');
}

/** The data of a failure as its JSON has it, so a field that the class's own `toJSON` hides stays hidden. */
function dataOf(subject: unknown, root: unknown): unknown {
  if (isNative(subject) || read(subject, 'data') === undefined) return undefined;
  return read(partToJson(subject, root), 'data');
}

const isCode = (code: unknown): code is string | number => typeof code === 'string' || Number.isFinite(code);

function recordOf(error: unknown): LogRecord {
  const subject = withoutContext(error);
  const replaced = read(Backtrace['~traceOf']?.(error), '~replaced');
  const root = [error, replaced];
  const redact = redactorFor(root);
  const kind = readText(subject, 'kind');
  const code = chain(error)
    .map((link) => read(link, 'code'))
    .find(isCode);
  const data = dataOf(subject, root);
  return {
    name: nameOf(subject) ?? 'Error',
    ...(kind !== undefined && { kind }),
    message: redact(formatChain(error)),
    ...(code !== undefined && { code }),
    ...(data !== undefined && { data }),
    stack: redact(stackOf(error, replaced)),
  };
}

/**
 * One flat record of any error, safe for JSON, with the credentials of URLs redacted. It never throws. Give it to
 * pino as `serializers.err`, or give its result to winston, to `recordException` or to `console.error`.
 *
 * @example
 * ```ts
 * import { toLog } from 'failure-compat';
 * import { defineFail } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const { kind, message, data } = toLog(new NoUser(7).context('could not log in'));
 * console.log(kind, message, data);
 * // NoUser could not log in: no user 7 7
 * ```
 */
export function toLog(error: unknown): LogRecord {
  try {
    return recordOf(error);
  } catch {
    // The text was longer than a string can be, or a backtrace provider of the user's own has thrown.
    return { name: nameOf(error) ?? 'Error', message: '[unprintable]', stack: '[unprintable]' };
  }
}
