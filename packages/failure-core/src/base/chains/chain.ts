import { causeOf, unerased } from './links.ts';
import { MAX_LINKS } from './walk.ts';

/** Nearly every chain ends within this many links, and so needs no Set to notice a cycle. */
const SHORT = 100;

/** Returns an error and all its causes, outermost first. If the causes form a cycle, each appears once. */
export const chain = (error: unknown): unknown[] => {
  let link = unerased(error);
  const links = [link];
  let seen: Set<unknown> | undefined;
  while (links.length < MAX_LINKS) {
    const cause = causeOf(link);
    if (cause === undefined) break;
    link = unerased(cause);
    if (links.length === SHORT) seen = new Set(links);
    if (seen ? seen.has(link) : links.includes(link)) break;
    seen?.add(link);
    links.push(link);
  }
  return links;
};

/** Returns the innermost cause of an error, or the error itself if it has no cause. */
export const rootCause = (error: unknown): unknown => {
  let link = unerased(error);
  for (let hops = 0; hops < SHORT; hops++) {
    const cause = causeOf(link);
    if (cause === undefined) return link;
    link = unerased(cause);
  }
  return chain(error).pop();
};
