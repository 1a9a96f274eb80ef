import type { ErrorOf, ValueOf } from 'failure-core';
import type { Classes, Listed } from 'failure-internal';
import type { PlainResult, SentError } from '../base/plain-types.ts';
import { type AnyResult, plainError, plainResult } from '../base/send.ts';
import { raise } from '../native/raise.ts';
import { redirectIn } from '../native/signals.ts';

/**
 * A result as plain data, for Workers RPC, a Workflow step, `postMessage`, a server action or a typed HTTP client.
 * To list a class is to say that its message and data are public. A string or plain object is sent as it is, and any
 * other error is thrown, as by `raise`.
 */
export function toPlain<R extends AnyResult, C extends Classes = []>(
  result: R,
  classes?: C,
): PlainResult<ValueOf<R>, SentError<ErrorOf<R>, Listed<C>>>;
/** The same for a promise of a result. It rejects with an error that is not to be sent. */
export function toPlain<R extends PromiseLike<AnyResult>, C extends Classes = []>(
  result: R,
  classes?: C,
): Promise<PlainResult<ValueOf<Awaited<R>>, SentError<ErrorOf<Awaited<R>>, Listed<C>>>>;
export function toPlain(result: AnyResult | PromiseLike<AnyResult>, classes: Classes = []): unknown {
  // A mapper may have wrapped a framework's redirect in a listed failure. That still has to reach the framework.
  return plainResult(
    result,
    (error) => (redirectIn(error) ? undefined : plainError(error, classes)) ?? raise(error),
  );
}
