import { Backtrace, chain, formatChain, withoutContext } from 'failure-core';
import { read, withCollections } from 'failure-internal';
import { asOneOutput, logStyle, membersOf, Redactor } from 'failure-internal/full';
import { headOf, type LogRecord, unprintable } from '../base/log-record.ts';
import { rawError } from '../base/pino.ts';
import { originalOf } from '../native/original.ts';
import { contextIn, fieldsIn } from './fields.ts';
import { stackOf } from './stack.ts';

/** The maximum number of aggregated errors that get their own record, counted across all depths. */
const MAX_MEMBERS = 20;

const isAggregate = (link: unknown) => membersOf(link).length > 0;

/** The chain of an error. At an error from `raise` or `toError`, it continues with the original failure. */
function originalChain(error: unknown): unknown[] {
  const links = chain(error);
  const copy = links.findIndex((link) => originalOf(link) !== link);
  return copy < 0 ? links : [...links.slice(0, copy), ...chain(originalOf(links[copy]))];
}

function recordOf(
  given: unknown,
  redactor: Redactor,
  room: { members: number },
): LogRecord & { type: string } {
  const error = originalOf(given);
  const links = originalChain(error);
  const replaced = read(Backtrace['~traceOf']?.(error), '~replaced');
  redactor.add([links, replaced]);
  const { redact } = redactor;
  const style = withCollections(logStyle(redact));

  const subject = withoutContext(originalOf(withoutContext(error)));
  const record = headOf(links, subject, redact(formatChain(error)), style);
  const [context, fields] = [contextIn(links, style), fieldsIn(links, redact)];
  if (context) record.context = context;
  if (fields) record.fields = fields;
  const members = links.filter(isAggregate).flatMap(membersOf).slice(0, room.members);
  room.members -= members.length;
  if (members.length) {
    // As one output, so that what the members share is not repeated in full for each.
    const records = asOneOutput(() => members.map((member) => recordOf(member, redactor, room)));
    record.errors = records.map((one) => (typeof one === 'string' ? unprintable(error) : one));
  }
  return Object.assign(record, { stack: redact(stackOf(given, error, replaced)) });
}

/**
 * Converts any error to a JSON-safe log record, and never throws. Credentials are removed from the URLs in native
 * errors' messages, but a failure's `data` is logged. Use it as `serializers.err` in pino and pino-http, or pass its
 * result to winston or `console.error`.
 *
 * @example
 * ```ts
 * import { toLog } from 'failure-compat';
 * import { defineFail } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const { kind, data, context } = toLog(new NoUser(7).context({ route: '/login' }));
 * console.log(kind, data, context);
 * // NoUser 7 { route: '/login' }
 * ```
 */
export function toLog(error: unknown): LogRecord & { type: string } {
  const raw = rawError(error);
  try {
    return recordOf(raw, new Redactor(raw), { members: MAX_MEMBERS });
  } catch {
    return unprintable(raw);
  }
}
