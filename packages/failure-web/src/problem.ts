import { _clientView, backtraceOf, chain, isFail, matchError } from 'failure-core';
import { membersOf, nameOf, read, readText } from 'failure-internal';

/** A part of an error that stays on the server unless it is named in `expose`. */
export type Exposable = 'message' | 'causes' | 'data' | 'backtrace';

export const EXPOSABLE: readonly Exposable[] = ['message', 'causes', 'data', 'backtrace'];

/** The members of a problem document that come from the error. */
export const describeProblem = (error: unknown, exposed: readonly Exposable[]): object => {
  const view = _clientView(error);
  const showsMessages = exposed.includes('message');
  const [outermost, ...causes] = chain(error);
  const subject = matchError(error, { _: (inner) => inner });
  // The kind of a failure under context is a fact about a cause.
  const named = exposed.includes('causes') ? subject : outermost;
  const kind = isFail(named) ? readText(named, 'kind') : undefined;
  const members = exposed.includes('causes') ? [outermost, ...causes].flatMap(membersOf) : [];
  return {
    detail: view.message(outermost, showsMessages),
    kind: kind === 'Context' || kind === 'Failure' ? undefined : kind,
    causes: exposed.includes('causes')
      ? causes.map((link) => ({ name: nameOf(link), message: view.message(link, true) }))
      : undefined,
    errors: members.length ? view.lines(members) : undefined,
    data: exposed.includes('data') ? view.json(read(subject, 'data'), showsMessages) : undefined,
    backtrace: exposed.includes('backtrace') ? backtraceOf(error)?.frames : undefined,
  };
};
