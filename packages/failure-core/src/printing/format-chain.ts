import { display, escapeControls, readText } from 'failure-readers';
import { type Tree, treeOf } from '../chains/tree.ts';

/** The text of each link, less those that the link above has already said. */
export const linkTexts = (links: Tree, layOut: (text: string, members: string[]) => string): string[] => {
  let above = '';
  return links.flatMap(([link, members]) => {
    const text = display(link) || (readText(link, 'name') ?? '');
    const isRepeat = above.endsWith(': ' + text);
    above = ': ' + text;
    if (members.length) {
      return layOut(
        text,
        members.map((member) => linkTexts(member, layOut).join(': ')),
      );
    }
    return isRepeat ? [] : text;
  });
};

/** An error and its causes on one line, as `outer: inner: root`. Aggregated errors follow in brackets. */
export const formatChain = (error: unknown): string =>
  escapeControls(linkTexts(treeOf(error), (text, members) => `${text} [${members.join('; ')}]`).join(': '));
