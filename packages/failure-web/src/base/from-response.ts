import { attempt, attemptAsync, err, type Fail, isFail, ok, type Result } from 'failure-core/mini';
import { type Classes, type ClassesArgument, listOf, read, revive } from 'failure-internal';
import { HttpError, NoResponse } from './failures.ts';
import { readBody } from './read-body.ts';
import type { Pending, Reply, ReplyError, Succeeded } from './reply-types.ts';
import { answeredBy, headerOf, statusOf } from './responses.ts';
import { retryAfterOf } from './retry-after.ts';

const PROBLEM_TYPE = /^application\/problem\+json\s*(?:;|$)/i;

/** The listed failure that an error response names, or else its `HttpError`. */
async function errorOf(
  response: unknown,
  status: number,
  classes: Classes,
  rejection: unknown,
): Promise<Fail> {
  const retryAfter = retryAfterOf(headerOf(response, 'retry-after'));
  const body = await readBody(response, rejection);
  const cause = answeredBy(response, new HttpError({ status, retryAfter }, { body }));
  const list = listOf(classes, cause);
  if (!PROBLEM_TYPE.test(headerOf(response, 'content-type'))) return cause;
  const [name, kind, message, data] = ['name', 'kind', 'detail', 'data'].map((key) => read(body, key));
  // Aggregates may be nested more deeply than the stack allows.
  const listed = attempt(() => revive({ name, kind, message, data }, list, true)).unwrapOr(undefined);
  return isFail(listed) ? Object.assign(listed, { cause }) : cause;
}

/**
 * Returns the response itself, unread, if its status is below 400. Otherwise the error is the failure among `classes`
 * that its problem details name, or an `HttpError`. A promise that rejects is a `NoResponse`, unless the rejection
 * carries a response, as those of ky, ofetch and axios do. To read a JSON body too, use `readJson`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { defineFail, fromResponse, toResponse } from 'failure-web/mini';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const classes = { 404: NoUser } as const;
 * const error = (await fromResponse(toResponse(new NoUser(7), { classes }), classes)).unwrapErr();
 * console.log(error instanceof NoUser, error.data);
 * // true 7
 * ```
 */
export function fromResponse<R extends Reply, C extends ClassesArgument = []>(
  response: Pending<R>,
  classes?: C,
): Promise<Result<Succeeded<R>, ReplyError<C>>>;
export async function fromResponse(pending: unknown, classes: Classes = []): Promise<Result<unknown>> {
  const arrived = await attemptAsync(Promise.resolve(pending), (thrown) => thrown);
  const rejection = arrived.ok ? undefined : arrived.error;
  const response = arrived.ok ? arrived.value : read(rejection, 'response');
  const status = statusOf(response);
  // A rejection that carries a success has another reason, such as a body that was cut off.
  if (!arrived.ok && (status ?? 0) < 300) return err(new NoResponse({ cause: rejection }));
  if (status === undefined)
    throw new TypeError('expected a Response or a promise of one, such as fetch(url)');
  if (read(response, 'type') === 'error') return err(new NoResponse());
  return status < 400 ? ok(response) : err(await errorOf(response, status, classes, rejection));
}
