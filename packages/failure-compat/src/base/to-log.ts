import { chain, formatChain, withoutContext } from 'failure-core/mini';
import { clientViewOf, withCollections } from 'failure-internal';
import { headOf, type LogRecord, unprintable } from './log-record.ts';
import { stacksOf } from './log-stacks.ts';
import { rawError } from './pino.ts';

/**
 * Converts any error to a flat, JSON-safe log record, and never throws. Its `stack` has the chain, any captured
 * backtraces, and the stack of each native error. The user, password and query are removed from the URLs in native
 * errors' messages, but a failure's `data` is logged.
 *
 * @example
 * ```ts
 * import { toLog } from 'failure-compat/mini';
 * import { defineFail } from 'failure-core/mini';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const { kind, message, data } = toLog(new NoUser(7).context('could not log in'));
 * console.log(kind, message, data);
 * // NoUser could not log in: no user 7 7
 * ```
 */
export function toLog(error: unknown): LogRecord & { type: string } {
  const raw = rawError(error);
  try {
    // A log gets what a client would with everything exposed, so a small program needs no redactor of its own.
    const view = clientViewOf(raw);
    const message = view.exposed(formatChain(raw));
    const stacks = stacksOf(raw, view);
    const head = headOf(chain(raw), withoutContext(raw), message, withCollections(view.style(true)));
    return Object.assign(head, { stack: [message, ...stacks].filter(Boolean).join('\n\n') });
  } catch {
    return unprintable(raw);
  }
}
