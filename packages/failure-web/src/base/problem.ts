// What `toResponse` does on every entry. The full one passes in what its `expose` adds to the body.
import { chain, isFail, withoutContext } from 'failure-core/mini';
import {
  type AnyFailure,
  type Classes,
  type ClientView,
  clientViewOf,
  isContext,
  isObject,
  isUntyped,
  listedIn,
  read,
  readText,
  toPlainFailure,
  write,
} from 'failure-internal';
import type { ResponseOptions } from './response-types.ts';
import { titleOf } from './status-titles.ts';

export type AnyOptions = Omit<ResponseOptions, 'status'> & {
  readonly status?: unknown;
  readonly classes?: Classes | undefined;
};

/**
 * Gives further members of the body. `described` is the link whose message belongs in `detail`, and `isPublic` says
 * whether that is sent unasked.
 */
export type Exposure = (view: ClientView, described: unknown, isPublic: boolean) => object;

type Statuses = Record<string, number | undefined>;

/** The status for an error's kind, or else for `_`, or else 500. One below `least` is passed over. */
function statusOf(error: unknown, table: Statuses, least: number): number {
  for (const status of Object.values(table) as number[]) {
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`toResponse: status must be from 400 to 599, but is ${status}`, { cause: error });
    }
  }
  const kind = readText(withoutContext(error), 'kind') ?? '_';
  return (
    [Object.hasOwn(table, kind) ? table[kind] : undefined, table._].find((one = 0) => one >= least) ?? 500
  );
}

/** The kind of a failure, unless it is only a context or a message. */
export const publicKind = (link: unknown): string | undefined =>
  isFail(link) && !isContext(link) && !isUntyped(link) ? link.kind : undefined;

/** A path as a JSON Pointer in a URL fragment (RFC 6901). A lone surrogate has no escape, and becomes U+FFFD. */
function pointerTo(path: unknown): string {
  const tokens = (Array.isArray(path) ? path : []).map((key) =>
    encodeURIComponent(
      String(key)
        .replace(/\p{Cs}/gu, '\ufffd')
        .replaceAll('~', '~0')
        .replaceAll('/', '~1'),
    ),
  );
  return ['#', ...tokens].join('/');
}

function describeListed(failure: AnyFailure, classes: Classes, view: ClientView) {
  const { name, kind, message, data: unscreened } = toPlainFailure(failure, classes, view);
  const data = write(unscreened, view.style());
  // `InvalidInput` is in another package, and is known here by its shape.
  const issues = kind === 'InvalidInput' && 'errors' in failure && Array.isArray(data) ? data : undefined;
  const errors = issues?.map((issue) => ({
    detail: read(issue, 'message'),
    pointer: pointerTo(read(issue, 'path')),
  }));
  return { name, kind, detail: message, data, errors };
}

export function respond(error: unknown, options: AnyOptions = {}, exposure?: Exposure): Response {
  const { status: given = 500, classes, headers, members } = options;
  const isTable = isObject(given);
  const listed = classes && listedIn(error, classes);
  // A status below 500 blames the client, which could not tell an unlisted error from the listed one of that status.
  const status = statusOf(
    error,
    (isTable ? given : { _: given }) as Statuses,
    classes && !listed ? 500 : 400,
  );

  const view = clientViewOf(error);
  const described = isTable || classes ? withoutContext(error) : chain(error)[0];
  const isPublic = classes ? Boolean(listed) : !isTable || status < 500;
  const own = listed
    ? describeListed(listed, classes, view)
    : isPublic && { detail: view.message(described), kind: publicKind(described) };
  const problem = { type: 'about:blank', title: titleOf(status), status, ...own };
  if (exposure)
    Object.assign(problem, {
      ...exposure(view, described, isPublic),
      ...(read(own, 'errors') !== undefined && own),
    });
  const whole = members ? { ...problem, ...(write(members, view.style()) as object), status } : problem;

  // Escaped, the text stays text even if a client pastes the body into a page.
  const body = JSON.stringify(whole).replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  const response = new Response(body, { status, ...(headers && { headers }) });
  response.headers.set('content-type', 'application/problem+json');
  response.headers.set('x-content-type-options', 'nosniff');
  return response;
}
