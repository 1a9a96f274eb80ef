import { type AsyncResult, asyncResult } from 'failure-core';
import type { ClassesArgument } from 'failure-internal';
import { fromResponse as fromReply } from './base/from-response.ts';
import type { Pending, Reply, ReplyError, Succeeded } from './base/reply-types.ts';

/**
 * Returns the response itself, unread, if its status is below 400. Otherwise the error is the failure among `classes`
 * that its problem details name, or an `HttpError`. A promise that rejects is a `NoResponse`, unless the rejection
 * carries a response, as those of ky, ofetch and axios do. To read a JSON body too, use `readJson`.
 *
 * @from failure-core
 */
export function fromResponse<R extends Reply, C extends ClassesArgument = []>(
  response: Pending<R>,
  classes?: C,
): AsyncResult<Succeeded<R>, ReplyError<C>> {
  return asyncResult(fromReply(response, classes));
}
