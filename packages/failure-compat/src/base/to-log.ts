import { chain, formatChain, withoutContext } from 'failure-core/mini';
import {
  clientViewOf,
  isError,
  isNative,
  linksAndValueUnder,
  readText,
  walk,
  withCollections,
  withoutSecrets,
} from 'failure-internal';
import { hasEngineStack } from './engine-stack.ts';
import { headOf, type LogRecord, unprintable } from './log-record.ts';

/**
 * One flat record of any error, safe for JSON. It never throws. Its `stack` is the chain, and then the stack of each
 * native error. The URLs in what a native error said lose their user, password and query.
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
  try {
    // A log gets what a client would with everything exposed, so a small program needs no redactor of its own.
    const view = clientViewOf(error);
    const message = view.exposed(formatChain(error));
    const stacks = [...walk(error, (link) => linksAndValueUnder(link, isError))]
      .filter(hasEngineStack)
      .map((link) => (isNative(link) ? withoutSecrets : view.exposed)(readText(link, 'stack') ?? ''));
    const head = headOf(chain(error), withoutContext(error), message, withCollections(view.style(true)));
    return Object.assign(head, { stack: [message, ...stacks].filter(Boolean).join('\n\n') });
  } catch {
    return unprintable(error);
  }
}
