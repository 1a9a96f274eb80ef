import { backtraceOf, chain, formatChain, isFail, matchError } from 'failure-core';
import { isNative, membersOf, read, readText, withoutCredentials } from 'failure-readers';
import { display } from './display.ts';
import { foreignTextsOf, hasOwnWords } from './foreign-text.ts';

/** A part of an error that stays on the server unless it is named in `expose`. */
export type Exposable = 'message' | 'causes' | 'data' | 'backtrace';

export const EXPOSABLE: readonly Exposable[] = ['message', 'causes', 'data', 'backtrace'];

/** The text of a link. Where that is foreign, its addresses lose their user, password and query. */
const textOf = (link: unknown, foreign: string[]): string => {
  const text = display(link);
  // Few texts hold an address, and comparing each link of a long chain with every other is slow.
  return !text.includes('://') || hasOwnWords(link, foreign) ? text : withoutCredentials(text, true);
};

/** The same for a member of an aggregate, with its causes on one line. */
const lineOf = (member: unknown): string => {
  const line = formatChain(member);
  return foreignTextsOf(chain(member)).length ? withoutCredentials(line, true) : line;
};

/** Data that JSON cannot hold must not turn one error into another. */
const toJsonValue = (data: unknown, detailOf: (link: unknown) => string | undefined): unknown => {
  try {
    const text = JSON.stringify(data, function (key, converted: unknown) {
      // `converted` has been through `toJSON`, which for a native error may give a whole request.
      const member = read(this, key);
      if (isNative(member)) return { name: readText(member, 'name'), message: detailOf(member) };
      return typeof converted === 'bigint' ? String(converted) : converted;
    });
    return data === undefined ? undefined : JSON.parse(text);
  } catch {
    return '[not JSON]';
  }
};

const describeCauses = (links: unknown[], foreign: string[]) => {
  const errors = links.flatMap(membersOf);
  return {
    causes: links.slice(1).map((link) => ({ name: readText(link, 'name'), message: textOf(link, foreign) })),
    errors: errors.length ? errors.map(lineOf) : undefined,
  };
};

/** The members of a problem document that come from the error. */
export const describeProblem = (error: unknown, exposed: readonly Exposable[]): object => {
  const links = chain(error);
  const [outermost] = links;
  const foreign = foreignTextsOf(links);
  const detailOf = (link: unknown) =>
    exposed.includes('message') || hasOwnWords(link, foreign) ? textOf(link, foreign) : undefined;
  const subject = matchError(error, { _: (inner) => inner });
  // The kind of a failure under context is a fact about a cause.
  const named = exposed.includes('causes') ? subject : outermost;
  const kind = isFail(named) ? readText(named, 'kind') : undefined;
  return {
    detail: detailOf(outermost),
    kind: kind === 'Context' || kind === 'Failure' ? undefined : kind,
    ...(exposed.includes('causes') && describeCauses(links, foreign)),
    data: exposed.includes('data') ? toJsonValue(read(subject, 'data'), detailOf) : undefined,
    backtrace: exposed.includes('backtrace') ? backtraceOf(error)?.frames : undefined,
  };
};
