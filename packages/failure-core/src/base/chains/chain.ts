import { causeOf, unerased } from './links.ts';
import { MAX_LINKS } from './walk.ts';

/** Nearly every chain ends within this many links, and so needs no Set to notice a cycle. */
const SHORT = 100;

/** The links of an error, from itself down to its root cause. A cyclic chain gives each link once. */
export const chain = (error: unknown): unknown[] => {
  const links = [unerased(error)];
  let seen: Set<unknown> | undefined;
  for (let cause = causeOf(links[0]); cause !== undefined && links.length < MAX_LINKS;) {
    const link = unerased(cause);
    if (links.length === SHORT) seen = new Set(links);
    if (seen ? seen.has(link) : links.includes(link)) break;
    seen?.add(link);
    links.push(link);
    cause = causeOf(link);
  }
  return links;
};

/** The last link of the chain, which is the error itself when it has no cause. */
export const rootCause = (error: unknown): unknown => {
  let link = unerased(error);
  for (let hops = 0; hops < SHORT; hops++) {
    const cause = causeOf(link);
    if (cause === undefined) return link;
    link = unerased(cause);
  }
  return chain(error).pop();
};
