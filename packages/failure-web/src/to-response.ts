import type { Classes } from 'failure-internal';
import { type AnyOptions, respond } from './base/problem.ts';
import type {
  ResponseOptions as BaseOptions,
  ProblemResponse,
  WithClasses,
  WithTable,
} from './base/response-types.ts';
import { type Exposable, exposureOf } from './exposure.ts';

/** The second argument of `toResponse`. */
export interface ResponseOptions extends BaseOptions {
  /** What else the client may see: `true` for everything, as in development, or a list of parts. */
  readonly expose?: boolean | readonly Exposable[] | undefined;
}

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
 * 500 the body has the kind and message of the failure that matched. From 500 it has neither, unless exposed.
 */
export function toResponse<E, K extends PropertyKey>(
  error: E,
  options: WithTable<ResponseOptions, E, K>,
): Response;
/**
 * An RFC 9457 `application/problem+json` response with the message and kind of the outermost failure.
 * Causes, data, backtraces and the messages of native errors stay on the server unless exposed.
 */
export function toResponse(
  error: unknown,
  options?: ResponseOptions & { readonly classes?: undefined },
): Response;
export function toResponse(error: unknown, options?: AnyOptions & { readonly expose?: unknown }): Response {
  return respond(error, options, exposureOf(error, options?.expose));
}
