import { type AsyncResult, asyncResult } from 'failure-core';
import type { ClassesArgument } from 'failure-internal';
import type { BadResponse } from './base/failures.ts';
import { readJson as readPlainly } from './base/read-json.ts';
import type {
  AnySchema,
  JsonOptions,
  JsonValue,
  Pending,
  ReplyError,
  UnreadReply,
} from './base/reply-types.ts';

/**
 * Does what `fromResponse` does, and then reads the body of a success as JSON and validates it with `schema`. An empty
 * body is `undefined`. A body that is cut off is a `NoResponse`, and one that is not JSON or that the schema rejects is
 * a `BadResponse`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { readJson } from 'failure-web';
 * import { z } from 'zod';
 *
 * const schema = z.object({ name: z.string() });
 * console.log(await readJson(Response.json({ name: 'root' }), { schema }).unwrap());
 * // { name: 'root' }
 * ```
 */
export function readJson<
  R extends UnreadReply,
  S extends AnySchema = undefined,
  C extends ClassesArgument = [],
>(
  response: Pending<R>,
  options?: JsonOptions<S, C>,
): AsyncResult<JsonValue<R, S>, ReplyError<C> | BadResponse> {
  return asyncResult(readPlainly(response, options));
}
