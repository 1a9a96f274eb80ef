import { causeOf, MAX_LINKS, unerased } from 'failure-readers';

/** The links of an error, from itself down to its root cause. A cyclic chain gives each link once. */
export const chain = (error: unknown): unknown[] => {
  const links = new Set([unerased(error)]);
  for (const link of links) {
    const cause = causeOf(link);
    if (cause !== undefined && links.size < MAX_LINKS) links.add(unerased(cause));
  }
  return [...links];
};

/** The links below an error, outermost first: `chain` without the error itself. */
export const causes = (error: unknown): unknown[] => chain(error).slice(1);

/** The last link of the chain, which is the error itself when it has no cause. */
export const rootCause = (error: unknown): unknown => {
  // Nearly every chain ends within a few links, and those need no Set to notice a cycle.
  let link = unerased(error);
  for (let hops = 0; hops < 100; hops++) {
    const cause = causeOf(link);
    if (cause === undefined) return link;
    link = unerased(cause);
  }
  return chain(error).pop();
};
