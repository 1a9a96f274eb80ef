// What the option `expose` adds to a problem document.
import { backtraceOf, chain, withoutContext } from 'failure-core';
import { nameOf, read } from 'failure-internal';
import { chainLines, membersOf } from 'failure-internal/full';
import { type Exposure, publicKind, writeIfItFits } from './base/problem.ts';

/** A part of an error that stays on the server unless it is named in `expose`. */
export type Exposable = 'message' | 'causes' | 'data' | 'backtrace';

const EXPOSABLE: readonly Exposable[] = ['message', 'causes', 'data', 'backtrace'];

function partsOf(expose: unknown): readonly Exposable[] {
  if (typeof expose === 'boolean') return expose ? EXPOSABLE : [];
  // A truthy string, such as the 'false' of an environment variable, must not expose anything.
  if (Array.isArray(expose) && expose.every((part: Exposable) => EXPOSABLE.includes(part)))
    return expose as Exposable[];
  throw new TypeError(`toResponse: expose must be true, false or a list of ${EXPOSABLE.join(', ')}`);
}

export function exposureOf(error: unknown, expose: unknown = false): Exposure | undefined {
  const exposed = partsOf(expose);
  if (!exposed.length) return undefined;
  const [withMessages, withCauses, withData, withBacktrace] = EXPOSABLE.map((part) => exposed.includes(part));
  return (view, described, isPublic) => {
    const isDescribed = isPublic || withMessages;
    const links = withCauses ? chain(error) : [];
    const causes = links.filter((link) => !isDescribed || link !== described);
    const members = links.flatMap(membersOf);
    const subject = withoutContext(error);
    const parts = {
      detail: withMessages ? view.message(described, true) : undefined,
      // The kind of a failure under context is a fact about a cause. A client also needs it to read that failure's data.
      kind: publicKind(withCauses || withData ? subject : isDescribed && described),
      causes: withCauses
        ? causes.map((link) => ({ name: nameOf(link), message: view.message(link, true) }))
        : undefined,
      errors: members.length ? chainLines(members).map(view.exposed) : undefined,
      data: withData ? writeIfItFits(read(subject, 'data'), view.style(withMessages)) : undefined,
      backtrace: withBacktrace ? backtraceOf(error)?.frames : undefined,
    };
    return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
  };
}
