import { chain } from '../base/chains/chain.ts';
import { causeOf } from '../base/chains/links.ts';

/** The links below an error, outermost first: `chain` without the error itself. */
export const causes = (error: unknown): unknown[] => chain(error).slice(1);

/** The cause of a link, as a list of one or none. */
export const causeIn = (link: unknown): unknown[] => {
  const cause = causeOf(link);
  return cause === undefined ? [] : [cause];
};
