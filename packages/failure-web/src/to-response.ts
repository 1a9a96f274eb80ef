import { chain, withoutContext } from 'failure-core';
import { isObject, type KindOf, type NeededKinds, readText } from 'failure-internal';
import { describeProblem, EXPOSABLE, type Exposable } from './problem.ts';
import { titleOf } from './status-titles.ts';

/** The second argument of `toResponse`. */
export interface ResponseOptions {
  /** From 400 to 599. The default is 500. */
  readonly status?: number | undefined;
  /** What else the client may see: `true` for everything, as in development, or a list of parts. */
  readonly expose?: boolean | readonly Exposable[] | undefined;
}

function partsOf(expose: unknown): readonly Exposable[] {
  if (typeof expose === 'boolean') return expose ? EXPOSABLE : [];
  // A truthy string, such as the 'false' of an environment variable, must not expose anything.
  if (Array.isArray(expose) && expose.every((part: Exposable) => EXPOSABLE.includes(part)))
    return expose as Exposable[];
  throw new TypeError(`toResponse: expose must be true, false or a list of ${EXPOSABLE.join(', ')}`);
}

/** A status for each kind in `E`, given the keys `K`. As in `matchError`, every kind needs one unless there is a `_`. */
type StatusTable<E, K extends PropertyKey> = {
  readonly [Kind in K | NeededKinds<E, K>]: Kind extends '_' | KindOf<E>
    ? number
    : 'no error here has this kind';
};

type Statuses = Record<string, number>;

function statusOf(error: unknown, table: Statuses): number {
  for (const status of Object.values(table)) {
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`toResponse: status must be from 400 to 599, but is ${status}`, { cause: error });
    }
  }
  const kind = readText(withoutContext(error), 'kind') ?? '_';
  return table[Object.hasOwn(table, kind) ? kind : '_'] ?? 500;
}

/**
 * An RFC 9457 `application/problem+json` response, with a status for each kind of error, through any context. Below
 * 500 the body has the kind and message of the failure that matched. From 500 it has neither, unless exposed.
 *
 * @example
 * ```ts
 * import { defineFail, toResponse } from 'failure-web';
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
  options: Omit<ResponseOptions, 'status'> & { readonly status: StatusTable<E, K> & object },
): Response;
/**
 * An RFC 9457 `application/problem+json` response with the message and kind of the outermost failure.
 * Causes, data, backtraces and the messages of native errors stay on the server unless exposed.
 */
export function toResponse(error: unknown, options?: ResponseOptions): Response;
export function toResponse(
  error: unknown,
  { status: given = 500, expose = false }: { status?: unknown; expose?: unknown } = {},
): Response {
  const exposed = partsOf(expose);
  const isTable = isObject(given);
  const status = statusOf(error, (isTable ? given : { _: given }) as Statuses);
  const isPrivate = isTable && status >= 500 && !exposed.includes('message');
  const shown = isTable ? withoutContext(error) : chain(error)[0];
  const problem = {
    type: 'about:blank',
    title: titleOf(status),
    status,
    ...describeProblem(error, isPrivate ? undefined : shown, exposed),
  };
  // Escaped, the text stays text even if a client pastes the body into a page.
  const body = JSON.stringify(problem).replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  return new Response(body, {
    status,
    headers: { 'content-type': 'application/problem+json', 'x-content-type-options': 'nosniff' },
  });
}
