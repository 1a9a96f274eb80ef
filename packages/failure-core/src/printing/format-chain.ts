import {
  causeIn,
  countText,
  display,
  escapeControls,
  isObject,
  isOverBudget,
  membersOf,
  nameOf,
  visit,
  walk,
} from 'failure-internal';

/** Joins the text of an aggregate and the texts of its members. */
type Layout = (text: string, members: string[]) => string;

/** Each level indents the next, so the text of a deeper tree would grow faster than the tree does. */
const MAX_LEVELS = 100;

/**
 * The text of each link in the chain of an error, but for one that the link above already ends with. `printed` holds
 * the links that are already in the same output.
 */
export const linkTexts = (error: unknown, layOut: Layout, printed = new Set<unknown>()): string[] => {
  const textsOf = (start: unknown, level: number): string[] => {
    const texts: string[] = [];
    let above: string | undefined;
    walk(start, (link) => {
      const isRepeat = printed.has(link);
      if (isRepeat && isOverBudget()) {
        texts.push('[repeated]');
        return [];
      }
      if (isObject(link)) printed.add(link);
      const text = display(link) || (nameOf(link) ?? '');
      countText(text.length + 2);
      // An aggregate lists its members only once, which also ends a cycle through them.
      const members = isRepeat || level === MAX_LEVELS ? [] : membersOf(link);
      const memberTexts = members.map((member) => textsOf(member, level + 1).join(': '));
      if (members.length) texts.push(layOut(text, memberTexts));
      else if (above !== text && !above?.endsWith(`: ${text}`)) texts.push(text);
      above = text;
      return causeIn(link);
    });
    return texts;
  };

  // All the links are one output, and share its budget for repeats.
  return [visit({}, () => textsOf(error, 0))].flat();
};

/** `formatChain`, as one of several lines that share the set of `printed` links. */
export const chainLine = (error: unknown, printed?: Set<unknown>): string =>
  escapeControls(linkTexts(error, (text, members) => `${text} [${members.join('; ')}]`, printed).join(': '));

/**
 * An error and its causes on one line, as `outer: inner: root`. Aggregated errors follow in brackets.
 *
 * @example
 * ```ts
 * import { Context, formatChain } from 'failure-core';
 *
 * console.log(formatChain(new Context('could not save', { cause: new Error('the disk is full') })));
 * // could not save: the disk is full
 * ```
 */
export const formatChain = (error: unknown): string => chainLine(error);
