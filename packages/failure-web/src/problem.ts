import { backtraceOf, chain, findCause, formatChain, isFail, matchError } from 'failure-core';
import { display, isError, membersOf, read, readText } from 'failure-readers';

/** A part of an error that stays on the server unless it is named in `expose`. */
export type Exposable = 'message' | 'causes' | 'data' | 'backtrace';

export const EXPOSABLE: readonly Exposable[] = ['message', 'causes', 'data', 'backtrace'];

/** Whether a link's text is its author's own: it is a failure, and quotes nothing native beneath it. */
function hasOwnWords(link: unknown): boolean {
  if (!isFail(link)) return false;
  const message = display(link);
  const isQuoted = (inner: unknown) =>
    !isFail(inner) && display(inner) !== '' && message.includes(display(inner));
  const data = read(link, 'data');
  return findCause(link, isQuoted) === undefined && !(isError(data) && isQuoted(data));
}

/** Data that JSON cannot hold must not turn one error into another. */
function toJsonValue(data: unknown): unknown {
  try {
    const text = JSON.stringify(data, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
    return data === undefined ? undefined : JSON.parse(text);
  } catch {
    return '[not JSON]';
  }
}

function describeCauses(links: unknown[]) {
  const errors = links.flatMap(membersOf);
  return {
    causes: links.slice(1).map((link) => ({ name: readText(link, 'name'), message: display(link) })),
    errors: errors.length ? errors.map(formatChain) : undefined,
  };
}

/** The members of a problem document that come from the error. */
export function describeProblem(error: unknown, exposed: readonly Exposable[]): object {
  const links = chain(error);
  const [outermost] = links;
  const subject = matchError(error, { _: (inner) => inner });
  // The kind of a failure under context is a fact about a cause.
  const named = exposed.includes('causes') ? subject : outermost;
  const kind = isFail(named) ? readText(named, 'kind') : undefined;
  return {
    detail: exposed.includes('message') || hasOwnWords(outermost) ? display(outermost) : undefined,
    kind: kind === 'Context' || kind === 'Failure' ? undefined : kind,
    ...(exposed.includes('causes') && describeCauses(links)),
    data: exposed.includes('data') ? toJsonValue(read(subject, 'data')) : undefined,
    backtrace: exposed.includes('backtrace') ? backtraceOf(error)?.frames : undefined,
  };
}
