import { attempt, attemptAsync, err, type Fail, ok, type Result } from 'failure-core/mini';
import { canHaveKind, type Classes, classNamed, isPlainFailure, read, revive } from 'failure-internal';
import { HttpError, NoResponse } from './failures.ts';
import { readBody } from './read-body.ts';
import type { Reply, ReplyError, Succeeded } from './reply-types.ts';
import { retryAfterOf } from './retry-after.ts';

const PROBLEM_TYPE = /^application\/problem\+json\s*(?:;|$)/i;

/** The listed failure that problem details name, if they do. */
function listedIn(body: unknown, classes: Classes): Fail | undefined {
  const [name, kind, message, data] = ['name', 'kind', 'detail', 'data'].map((key) => read(body, key));
  const plain = { name, kind, message, data };
  if (!isPlainFailure(plain)) return undefined;
  const type = classNamed(plain.name, classes);
  // A kind that the class does not have would find no handler in a `matchError` that the compiler took for complete.
  if (!type || !canHaveKind(type, plain)) return undefined;
  // Aggregates may be nested more deeply than the stack allows.
  return attempt(() => revive(plain, classes) as Fail).unwrapOr(undefined);
}

async function errorOf(response: Reply, classes: Classes): Promise<Fail> {
  const { status, headers } = response;
  const retryAfter = retryAfterOf(headers.get('retry-after'));
  const body = await readBody(response);
  const cause = new HttpError({ status, retryAfter }, { body });
  const listed = PROBLEM_TYPE.test(headers.get('content-type') ?? '') && listedIn(body, classes);
  return listed ? Object.assign(listed, { cause }) : cause;
}

/**
 * The response itself, unread, if its status is below 400. Problem details that name one of the `classes` give that
 * failure, any other status an `HttpError`, and a promise that rejects `NoResponse`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { defineFail, fromResponse, toResponse } from 'failure-web/mini';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const response = toResponse(new NoUser(7), { classes: [NoUser], status: { NoUser: 404 } });
 * const error = (await fromResponse(response, [NoUser])).unwrapErr();
 * console.log(error instanceof NoUser, error.data);
 * // true 7
 * ```
 */
export function fromResponse<R extends Reply, C extends Classes = []>(
  response: R | PromiseLike<R>,
  classes?: C,
): Promise<Result<Succeeded<R>, ReplyError<C>>>;
export async function fromResponse(
  pending: Reply | PromiseLike<Reply>,
  classes: Classes = [],
): Promise<Result<Reply>> {
  const arrived = await attemptAsync(Promise.resolve(pending), (cause) => new NoResponse({ cause }));
  if (!arrived.ok) return arrived;
  const response = arrived.value;
  if (typeof read(response, 'status') !== 'number') {
    throw new TypeError('fromResponse takes a response or a promise of one, as fetch(url) gives');
  }
  return response.status < 400 ? ok(response) : err(await errorOf(response, classes));
}
