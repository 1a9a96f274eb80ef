import type { ClassesArgument } from 'failure-internal';
import { type AnyOptions, respond } from './problem.ts';
import type { ErrorArgument, NoMembers, OptionsFor, ResponseFor, ResponseOptions } from './response-types.ts';

/**
 * Returns an RFC 9457 `application/problem+json` response. A failure of one of the `classes` is sent with its status,
 * name, kind, message and data, through any context, and `readJson` or `fromResponse` turns it back into an instance.
 * Any other error gets none of those, and a status of at least 500. Causes are never sent.
 *
 * Without `classes`, the body has the message and kind of the outermost failure. If `status` is a table, it has those
 * of the failure under any context, and only below 500.
 *
 * @example
 * ```ts
 * import { defineFail, toResponse } from 'failure-web/mini';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const response = toResponse(new NoUser(7).context('could not log in'), { classes: { 404: NoUser } });
 * console.log(await response.text());
 * // {"type":"about:blank","title":"Not Found","status":404,"name":"NoUser","kind":"NoUser","detail":"no user 7","data":7}
 * ```
 */
export function toResponse<
  E,
  K extends PropertyKey = never,
  C extends ClassesArgument = undefined,
  Status = 500,
  const Members extends ResponseOptions['members'] = NoMembers,
>(
  error: ErrorArgument<E>,
  options?: OptionsFor<'pass options, such as { classes }', ResponseOptions, E, K, C, Status, Members>,
): ResponseFor<E, C, Status, Members>;
export function toResponse(error: unknown, options?: AnyOptions): Response {
  return respond(error, options);
}
