import { type AsyncResult, asyncResult, type ErrorOf, isResult, type Result } from 'failure-core';
import type { Classes, Listed } from 'failure-internal';
import { fromPlain as open } from '../base/from-plain.ts';
import type { AnyPlain, RevivedError, ValueIn } from '../base/plain-types.ts';

/**
 * The result that `toPlain` was given. A failure of a listed class comes back as an instance, and any other as a
 * `Fail` with its kind, message and data. The shape of the value and of the data is not checked.
 */
export function fromPlain<P extends AnyPlain, C extends Classes = []>(
  plain: P,
  classes?: C,
): Result<ValueIn<P>, RevivedError<ErrorOf<P>, Listed<C>>>;
/** The same for a promise of the plain form, such as an RPC call. If that rejects, so does the `AsyncResult`. */
export function fromPlain<P extends PromiseLike<AnyPlain>, C extends Classes = []>(
  plain: P,
  classes?: C,
): AsyncResult<ValueIn<Awaited<P>>, RevivedError<ErrorOf<Awaited<P>>, Listed<C>>>;
export function fromPlain(plain: AnyPlain | PromiseLike<AnyPlain>, classes: Classes = []): unknown {
  const opened = open(plain as AnyPlain, classes);
  return isResult(opened) ? opened : asyncResult(opened);
}
