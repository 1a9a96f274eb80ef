import { read, unerased } from 'failure-internal';

/** An error and all that `next` leads to from it, each once. */
export const linksBy = (error: unknown, next: (link: unknown) => unknown): unknown[] => {
  const links = new Set([unerased(error)]);
  // The loop also visits what it adds, and a link that is met again is not added.
  for (const link of links) links.add(unerased(next(link) ?? link));
  return [...links];
};

export const chain = (error: unknown): unknown[] => linksBy(error, (link) => read(link, 'cause'));

export const rootCause = (error: unknown): unknown => chain(error).pop();
