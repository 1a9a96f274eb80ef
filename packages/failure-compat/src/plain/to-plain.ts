import { _clientView, type ErrorOf, isFail, type Result, type ValueOf, withoutContext } from 'failure-core';
import { isPlain } from 'failure-internal';
import { raise } from '../native/raise.ts';
import type { Classes, Listed, PlainResult, Sent } from './plain-types.ts';

type AnyResult = Result<unknown, unknown>;

function plainError(error: unknown, classes: Classes): unknown {
  const view = _clientView(error);
  // Data goes as it is, so the transport carries what it can. Data that would leak an error goes through JSON text,
  // which also empties any `Map` or `Set` that the error is in.
  const screened = (data: unknown): unknown =>
    view.isTainted(data) ? JSON.parse(JSON.stringify(view.json(data) ?? null)) : data;
  if (typeof error === 'string' || isPlain(error)) return screened(error);

  const failure = withoutContext(error);
  if (!isFail(failure) || !classes.some((type) => failure instanceof type)) raise(error);
  const { name, kind, data } = failure;
  return { name, kind, message: view.message(failure) ?? name, data: screened(data) };
}

// `isOk` is called, and `ok` is not read, so that a value that is no result is a TypeError and not a false `Err`.
const plainOf = (result: AnyResult, classes: Classes) =>
  result.isOk() ? { ok: true, value: result.value } : { ok: false, error: plainError(result.error, classes) };

/**
 * A result as plain data, for Workers RPC, a Workflow step, `postMessage`, a server action or a typed HTTP client.
 * To list a class is to say that its message and data are public. A string or plain object is sent as it is, and any
 * other error is thrown, as by `raise`.
 *
 * @example
 * ```ts
 * import { toPlain } from 'failure-compat';
 * import { defineFail, err } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * console.log(JSON.stringify(toPlain(err(new NoUser(7)).context('could not log in'), [NoUser])));
 * // {"ok":false,"error":{"name":"NoUser","kind":"NoUser","message":"no user 7","data":7}}
 * ```
 */
export function toPlain<R extends AnyResult, C extends Classes = []>(
  result: R,
  classes?: C,
): PlainResult<ValueOf<R>, Sent<ErrorOf<R>, Listed<C>>>;
/** The same for a promise of a result. It rejects with an error that is not to be sent. */
export function toPlain<R extends PromiseLike<AnyResult>, C extends Classes = []>(
  result: R,
  classes?: C,
): Promise<PlainResult<ValueOf<Awaited<R>>, Sent<ErrorOf<Awaited<R>>, Listed<C>>>>;
export function toPlain(result: AnyResult | PromiseLike<AnyResult>, classes: Classes = []): unknown {
  // An async function gives a plain promise, where the `then` of an `AsyncResult` would give one with methods.
  return 'then' in result ? (async () => plainOf(await result, classes))() : plainOf(result, classes);
}
