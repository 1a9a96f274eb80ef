import { chain, type ErrorOf, isFail, type ValueOf } from 'failure-core/mini';
import {
  causeOf,
  type Classes,
  type ClassesArgument,
  display,
  hide,
  isError,
  type Listed,
  nameOf,
  type Mismatch,
  type OnlyIf,
} from 'failure-internal';
import type { OnlyIfNot, PlainResult, PromiseOf, SentError, ToPlainAdvice } from './plain-types.ts';
import { type AnyResult, plainError, plainResult } from './send.ts';

/** Throws a chain with a native error in place of each failure, which has its name and message and none of its data. */
const throwNative = (error: unknown): never => {
  throw chain(error).reduceRight((cause, link) => {
    if (!isError(link) || (!isFail(link) && causeOf(link) === cause)) return link;
    return hide(new Error(display(link), cause === undefined ? {} : { cause }), 'name', nameOf(link));
  }, undefined);
};

/**
 * Converts a result to plain data, for Workers RPC, a Workflow step, `postMessage`, a server action or tRPC. Listing a
 * class in `classes` makes its message and data public. A string or plain object is sent as it is, and any other error
 * is thrown, as a native error without its data.
 *
 * @example
 * ```ts
 * import { toPlain } from 'failure-compat/mini';
 * import { defineFail, err } from 'failure-core/mini';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * console.log(JSON.stringify(toPlain(err(new NoUser(7)).context('could not log in'), [NoUser])));
 * // {"ok":false,"error":{"name":"NoUser","kind":"NoUser","message":"no user 7","data":7}}
 * ```
 */
export function toPlain<
  R extends AnyResult | Mismatch,
  C extends ClassesArgument = [],
  None extends OnlyIf<R, AnyResult, None> = [],
>(result: R, classes?: C, ...none: None): PlainResult<ValueOf<R>, SentError<ErrorOf<R>, Listed<C>>>;
/** The same for a promise of a result. It rejects with an error that must not be sent. */
export function toPlain<
  R extends PromiseOf<AnyResult, R, ToPlainAdvice>,
  C extends ClassesArgument = [],
  None extends OnlyIfNot<R, AnyResult, None> = [],
>(
  result: R,
  classes?: C,
  ...none: None
): Promise<PlainResult<ValueOf<Awaited<R>>, SentError<ErrorOf<Awaited<R>>, Listed<C>>>>;
export function toPlain(result: AnyResult | PromiseLike<AnyResult>, classes: Classes = []): unknown {
  return plainResult(result, (error) => plainError(error, classes) ?? throwNative(error));
}
