import { hasDefaultJson, isNative, nameOf, read, readText, type Style, write } from 'failure-internal';

/** What `toLog` gives. It is a type alias, so that loggers that ask for a record of any keys accept it. */
export type LogRecord = {
  /** The name of the error under any context. */
  name: string;
  /** The same, as pino and Fastify call it. `toLog` always sets it. */
  type?: string;
  kind?: string;
  /** The whole chain on one line. */
  message: string;
  /** The first `code` in the chain, such as `'ENOENT'`. */
  code?: string | number;
  data?: unknown;
  /** The fields of each context whose value is a plain object. Not on `mini`. */
  context?: Record<string, unknown>;
  /** The text, number and boolean fields of the chain's native errors and plain objects. Not on `mini`. */
  fields?: Record<string, string | number | boolean>;
  /** The records of an aggregate's members, up to 20. Not on `mini`. */
  errors?: LogRecord[];
  /** The chain, and the stack of each native error. On the full entry the chain is a report, with any backtrace. */
  stack: string;
};

/** The `code` of an error. That of a `DOMException` is an obsolete number for its name, which would only mislead. */
function codeOf(link: unknown): string | number | undefined {
  const code = read(link, 'code');
  const isNumber = Number.isFinite(code) && {}.toString.call(link) !== '[object DOMException]';
  return typeof code === 'string' || isNumber ? (code as string | number) : undefined;
}

/** The data of a failure as its JSON has it, so a field that the class's own `toJSON` hides stays hidden. */
function dataOf(subject: unknown, style: Style): unknown {
  const data = read(subject, 'data');
  if (data === undefined || isNative(subject)) return undefined;
  return hasDefaultJson(subject as object) ? write(data, style) : read(write(subject, style), 'data');
}

/** The fields that every entry logs, but for `stack`. `links` is the chain, and `subject` the error under any context. */
export function headOf(links: unknown[], subject: unknown, message: string, style: Style) {
  const name = nameOf(subject) ?? 'Error';
  const kind = readText(subject, 'kind');
  const code = links.map(codeOf).find((one) => one !== undefined);
  const data = dataOf(subject, style);
  // The fields are added in turn, and not spread, which V8 does several times as slowly.
  const head: Partial<LogRecord> = { name, type: name };
  if (kind !== undefined) head.kind = kind;
  head.message = message;
  if (code !== undefined) head.code = code;
  if (data !== undefined) head.data = data;
  return head as Omit<LogRecord, 'stack'> & { type: string };
}

/** The record of an error whose text is longer than a string can be, or whose backtrace provider has thrown. */
export function unprintable(error: unknown): LogRecord & { type: string } {
  const name = nameOf(error) ?? 'Error';
  return { name, type: name, message: '[unprintable]', stack: '[unprintable]' };
}
