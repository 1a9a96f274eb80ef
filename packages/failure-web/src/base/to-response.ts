import type { Classes } from 'failure-internal';
import { type AnyOptions, respond } from './problem.ts';
import type { ProblemResponse, ResponseOptions, WithClasses, WithTable } from './response-types.ts';

/**
 * An RFC 9457 `application/problem+json` response. A failure of one of the `classes` is sent with its name, kind,
 * message and data, for `fromResponse` to revive. Any other error gets none of those, and no status below 500.
 */
export function toResponse<E, K extends PropertyKey, C extends Classes>(
  error: E,
  options: WithClasses<ResponseOptions, E, K, C>,
): ProblemResponse;
/**
 * An RFC 9457 `application/problem+json` response, with a status for each kind of error, through any context. Below
 * 500 the body has the kind and message of the failure that matched. From 500 it has neither.
 *
 * @example
 * ```ts
 * import { defineFail, toResponse } from 'failure-web/mini';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const response = toResponse(new NoUser(7).context('could not log in'), { status: { NoUser: 404 } });
 * console.log(await response.text());
 * // {"type":"about:blank","title":"Not Found","status":404,"detail":"no user 7","kind":"NoUser"}
 * ```
 */
export function toResponse<E, K extends PropertyKey>(
  error: E,
  options: WithTable<ResponseOptions, E, K>,
): Response;
/**
 * An RFC 9457 `application/problem+json` response with the message and kind of the outermost failure.
 * Causes, data, backtraces and the messages of native errors stay on the server.
 */
export function toResponse(
  error: unknown,
  options?: ResponseOptions & { readonly classes?: undefined },
): Response;
export function toResponse(error: unknown, options?: AnyOptions): Response {
  return respond(error, options);
}
