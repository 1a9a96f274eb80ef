import type { ClassesArgument } from 'failure-internal';
import { type AnyOptions, respond } from './base/problem.ts';
import type {
  ResponseOptions as BaseOptions,
  ErrorArgument,
  NoMembers,
  OptionsFor,
  ResponseFor,
} from './base/response-types.ts';
import { type Exposable, exposureOf } from './exposure.ts';

/** The second argument of `toResponse`. */
export interface ResponseOptions extends BaseOptions {
  /** What else the client may see: `true` for everything, as in development, or a list of parts. */
  readonly expose?: boolean | readonly Exposable[] | undefined;
}

/**
 * Returns an RFC 9457 `application/problem+json` response. A failure of one of the `classes` is sent with its status,
 * name, kind, message and data, through any context, and `readJson` or `fromResponse` turns it back into an instance.
 * Any other error gets none of those, and a status of at least 500. Causes are never sent unless you `expose` them.
 *
 * Without `classes`, the body has the message and kind of the outermost failure. If `status` is a table, it has those
 * of the failure under any context, and only below 500.
 *
 * @example
 * ```ts
 * import { defineFail, toResponse } from 'failure-web';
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
export function toResponse(error: unknown, options?: AnyOptions & { readonly expose?: unknown }): Response {
  return respond(error, options, exposureOf(error, options?.expose));
}
