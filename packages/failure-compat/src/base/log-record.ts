import { hasDefaultJson, isNative, nameOf, read, readText, type Style, write } from 'failure-internal';

// This is a type alias because an interface is not assignable to the `Record<string, unknown>` that loggers expect.
/** The JSON-safe description of an error that `toLog` returns. */
export type LogRecord = {
  /** The name of the error, ignoring any context around it. */
  name: string;
  /** The same as `name`, under the key that pino and Fastify use. `toLog` always sets it. */
  type?: string;
  /** The failure's kind, ignoring any context around it. */
  kind?: string;
  /** The messages of the error and its causes, on one line. */
  message: string;
  /** The first `code` in the chain, such as `'ENOENT'`. */
  code?: string | number;
  /** The origin and path that answered, for an error from `readJson` or `fromResponse`. */
  url?: string;
  /** The failure's data. Secrets that you put in it are not redacted. */
  data?: unknown;
  /** The fields of each context whose value is a plain object. Not on `mini`. */
  context?: Record<string, unknown>;
  /** The string, number and boolean fields of the chain's native errors and plain objects. Not on `mini`. */
  fields?: Record<string, string | number | boolean>;
  /** The records of up to 20 aggregated errors. Not on `mini`. */
  errors?: LogRecord[];
  /** The chain, any backtrace, and the stack of each native error. The full entry formats the chain as `report` does. */
  stack: string;
};

/** The `code` of an error. A `DOMException`'s code is an obsolete number that would mislead, so it is skipped. */
const codeOf = (link: unknown): string | number | undefined => {
  const code = read(link, 'code');
  const isNumber = Number.isFinite(code) && {}.toString.call(link) !== '[object DOMException]';
  return typeof code === 'string' || isNumber ? (code as string | number) : undefined;
};

/** The data of a failure as its JSON has it, so a field that the class's own `toJSON` hides stays hidden. */
const dataOf = (subject: unknown, style: Style): unknown => {
  const data = read(subject, 'data');
  if (data === undefined || isNative(subject)) return undefined;
  return hasDefaultJson(subject as object) ? write(data, style) : read(write(subject, style), 'data');
};

/** The fields that both entries log, except `stack`. `links` is the chain, and `subject` the error under any context. */
export const headOf = (links: unknown[], subject: unknown, message: string, style: Style) => {
  const name = nameOf(subject) ?? 'Error';
  const kind = readText(subject, 'kind');
  let code, url;
  for (const link of links) {
    code ??= codeOf(link);
    url ??= readText(link, '~url');
  }
  const data = dataOf(subject, style);
  // The fields are added in turn, and not spread, which V8 does several times as slowly.
  const head: Partial<LogRecord> = { name, type: name };
  if (kind !== undefined) head.kind = kind;
  head.message = message;
  if (code !== undefined) head.code = code;
  if (url !== undefined) head.url = url;
  if (data !== undefined) head.data = data;
  return head as Omit<LogRecord, 'stack'> & { type: string };
};

/** The record of an error whose text is longer than a string can be, or whose backtrace provider has thrown. */
export const unprintable = (error: unknown): LogRecord & { type: string } => {
  const name = nameOf(error) ?? 'Error';
  return { name, type: name, message: '[unprintable]', stack: '[unprintable]' };
};
