import { _clientView, backtraceOf, chain, isFail, withoutContext } from 'failure-core';
import { membersOf, nameOf, read } from 'failure-internal';

/** A part of an error that stays on the server unless it is named in `expose`. */
export type Exposable = 'message' | 'causes' | 'data' | 'backtrace';

export const EXPOSABLE: readonly Exposable[] = ['message', 'causes', 'data', 'backtrace'];

/** The members of a problem document that come from the error. `shown` is the link that it tells of, if any. */
export const describeProblem = (error: unknown, shown: unknown, exposed: readonly Exposable[]): object => {
  const view = _clientView(error);
  const [withMessages, withCauses, withData, withBacktrace] = EXPOSABLE.map((part) => exposed.includes(part));
  const links = withCauses ? chain(error) : [];
  const members = links.flatMap(membersOf);
  const subject = withoutContext(error);
  // The kind of a failure under context is a fact about a cause. A client also needs it to read that failure's data.
  const named = withCauses || withData ? subject : shown;
  return {
    detail: shown === undefined ? undefined : view.message(shown, withMessages),
    kind: isFail(named) && named.kind !== 'Context' && named.kind !== 'Failure' ? named.kind : undefined,
    causes: withCauses
      ? links
          .filter((link) => link !== shown)
          .map((link) => ({ name: nameOf(link), message: view.message(link, true) }))
      : undefined,
    errors: members.length ? view.lines(members) : undefined,
    data: withData ? view.json(read(subject, 'data'), withMessages) : undefined,
    backtrace: withBacktrace ? backtraceOf(error)?.frames : undefined,
  };
};
