import { asOneOutput, countText, isOverBudget } from '../base/json/output.ts';
import { isObject } from '../base/values/guards.ts';
import { membersOf } from '../base/chains/links.ts';
import { nameOf } from '../base/values/properties.ts';
import { escapeControls } from '../base/text/escape.ts';
import { repeats } from '../base/text/format-chain.ts';
import { linkText } from '../base/text/link-text.ts';
import { causeIn } from './causes.ts';
import { walk } from '../base/chains/walk.ts';

/** Joins the text of an aggregate and the texts of its members, which come third. */
type Layout = (text: string, memberTexts: string[], members: unknown[]) => string;

/** Each level indents the next, so the text of a deeper tree would grow faster than the tree does. */
const MAX_LEVELS = 100;

/**
 * The text of each link in the chain of an error, except one that the link above already ends with. `printed` holds
 * the links that are already in the same output.
 */
export const linkTexts = (
  error: unknown,
  textOf: (link: unknown) => string,
  layOut: Layout,
  printed = new Set<unknown>(),
): string[] => {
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
      const text = textOf(link) || (nameOf(link) ?? '');
      countText(text.length + 2);
      // An aggregate lists its members only once, which also ends a cycle through them.
      const members = isRepeat || level === MAX_LEVELS ? [] : membersOf(link);
      const memberTexts = members.map((member) => textsOf(member, level + 1).join(': '));
      if (members.length) texts.push(layOut(text, memberTexts, members));
      else if (!repeats(above, text)) texts.push(text);
      above = text;
      return causeIn(link);
    });
    return texts;
  };

  // All the links are one output, and share its budget for repeats.
  return asOneOutput(() => textsOf(error, 0));
};

/** The full entry's `formatChain`. Several lines of one output share the set of `printed` links. */
export const chainLine = (error: unknown, printed?: Set<unknown>): string =>
  escapeControls(
    linkTexts(error, linkText, (text, members) => `${text} [${members.join('; ')}]`, printed).join(': '),
  );

/** The chain of each of some errors on a line of its own. */
export const chainLines = (errors: unknown[]): string[] => {
  const printed = new Set();
  return asOneOutput(() => errors.map((error) => chainLine(error, printed)));
};
