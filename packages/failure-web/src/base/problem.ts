// What `toResponse` does on every entry. The full one passes in what its `expose` adds to the body.
import { attempt, chain, isFail, withoutContext } from 'failure-core/mini';
import {
  type AnyFailure,
  type Classes,
  type ClientView,
  clientViewOf,
  type ErrorClass,
  isContext,
  isObject,
  isUntyped,
  listedIn,
  listOf,
  read,
  type Style,
  toPlainFailure,
  writeExactly,
} from 'failure-internal';
import type { ResponseOptions } from './response-types.ts';
import { titleOf } from './status-titles.ts';
import { statusByClass, statusByKind } from './statuses.ts';

export type AnyOptions = Omit<ResponseOptions, 'status'> & {
  readonly status?: unknown;
  readonly classes?: Classes | undefined;
};

/**
 * Returns further members of the body. `described` is the link whose message belongs in `detail`, and `isPublic` says
 * whether that is sent unasked.
 */
export type Exposure = (view: ClientView, described: unknown, isPublic: boolean) => object;

/** Data for the body, or `undefined` if it is too large to send whole. */
export const writeIfItFits = (data: unknown, style: Style): unknown =>
  attempt(() => writeExactly(data, style)).unwrapOr(undefined);

/** The kind of a failure, unless it is only a context or a message. */
export const publicKind = (link: unknown): string | undefined =>
  isFail(link) && !isContext(link) && !isUntyped(link) ? link.kind : undefined;

/** A path as a JSON Pointer in a URL fragment (RFC 6901). A lone surrogate has no escape, and becomes U+FFFD. */
const pointerTo = (path: unknown): string => {
  const tokens = (Array.isArray(path) ? path : []).map((key) =>
    encodeURIComponent(
      String(key)
        .replace(/\p{Cs}/gu, '\ufffd')
        .replaceAll('~', '~0')
        .replaceAll('/', '~1'),
    ),
  );
  return ['#', ...tokens].join('/');
};

const describeListed = (failure: AnyFailure, classes: readonly ErrorClass[], view: ClientView) => {
  const { name, kind, message, data: unscreened } = toPlainFailure(failure, classes, view);
  const data = writeExactly(unscreened, view.style());
  // `InvalidInput` is in another package, and is known here by its shape.
  const issues = kind === 'InvalidInput' && 'errors' in failure && Array.isArray(data) ? data : undefined;
  const errors = issues?.map((issue) => ({
    detail: read(issue, 'message'),
    pointer: pointerTo(read(issue, 'path')),
  }));
  return { name, kind, detail: message, data, errors };
};

export const respond = (error: unknown, options: AnyOptions = {}, exposure?: Exposure): Response => {
  const { status: given = 500, classes, headers, members } = options;
  const view = clientViewOf(error);
  const list = classes && listOf(classes, error);
  const failure = list && listedIn(error, list);
  // A failure whose data is too large to send whole counts as unlisted.
  const listed = failure && attempt(() => describeListed(failure, list, view)).unwrapOr(undefined);
  // A status below 500 blames the client, which could not tell an unlisted error from the listed one of that status.
  const byKind = statusByKind(error, given, classes && !listed ? 500 : 400);
  const status = (listed && statusByClass(failure, classes)) || byKind;

  const isByKind = isObject(given);
  const described = isByKind || classes ? withoutContext(error) : chain(error)[0];
  const isPublic = classes ? Boolean(listed) : !isByKind || status < 500;
  const own = listed ?? (isPublic && { detail: view.message(described), kind: publicKind(described) });
  const problem = { type: 'about:blank', title: titleOf(status), status, ...own };
  if (exposure)
    Object.assign(problem, {
      ...exposure(view, described, isPublic),
      ...(read(own, 'errors') !== undefined && own),
    });
  const whole = members
    ? { ...problem, ...(writeIfItFits(members, view.style()) as object), status }
    : problem;

  // Escaped, the text stays text even if a client pastes the body into a page.
  const body = JSON.stringify(whole).replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  // Some implementations of `Response`, such as that of @hono/node-server, would keep and change the caller's `Headers`.
  const response = new Response(body, { status, ...(headers && { headers: new Headers(headers) }) });
  response.headers.set('content-type', 'application/problem+json');
  response.headers.set('x-content-type-options', 'nosniff');
  return response;
};
