// Tells the words of a failure's author from those of a native error or another thrown value.
import { chain, isFail } from 'failure-core';
import { isError, MAX_LINKS, membersOf, read } from 'failure-readers';
import { display } from './display.ts';

/** The texts in a chain that are no failure's: among its links, their members, and data that is itself an error. */
export const foreignTextsOf = (start: unknown[]): string[] => {
  const links = new Set(start);
  // The loop also visits what it adds, and each link once.
  for (const link of links) {
    if (links.size > MAX_LINKS) break;
    const data = read(link, 'data');
    const beneath = membersOf(link);
    if (isError(data)) beneath.push(data);
    for (const inner of beneath.flatMap(chain)) links.add(inner);
  }
  return [...links]
    .filter((link) => !isFail(link))
    .map(display)
    .filter(Boolean);
};

/** Whether a link's text is its author's own: it is a failure, and quotes none of the foreign texts. */
export const hasOwnWords = (link: unknown, foreign: string[]): boolean => {
  const message = display(link);
  return isFail(link) && !foreign.some((text) => message.includes(text));
};
