import { type AsyncResult, asyncResult } from 'failure-core';
import type { Classes } from 'failure-internal';
import { fromResponse as fromReply } from './base/from-response.ts';
import type { Reply, ReplyError, Succeeded } from './base/reply-types.ts';

/**
 * The response itself, unread, if its status is below 400. Problem details that name one of the `classes` give that
 * failure, any other status an `HttpError`, and a promise that rejects `NoResponse`.
 *
 * @from failure-core
 */
export function fromResponse<R extends Reply, C extends Classes = []>(
  response: R | PromiseLike<R>,
  classes?: C,
): AsyncResult<Succeeded<R>, ReplyError<C>> {
  return asyncResult(fromReply(response, classes));
}
