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

/**
 * An RFC 9457 `application/problem+json` response with the message and kind of the outermost failure.
 * Causes, data, backtraces and the messages of native errors stay on the server unless exposed.
 */
export function toResponse(error: unknown, { status = 500, expose = false }: ResponseOptions = {}): Response {
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new RangeError(`toResponse: status must be from 400 to 599, but is ${status}`, { cause: error });
  }
  const problem = {
    type: 'about:blank',
    title: titleOf(status),
    status,
    ...describeProblem(error, partsOf(expose)),
  };
  // Escaped, the text stays text even if a client pastes the body into a page.
  const body = JSON.stringify(problem).replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  return new Response(body, {
    status,
    headers: { 'content-type': 'application/problem+json', 'x-content-type-options': 'nosniff' },
  });
}
