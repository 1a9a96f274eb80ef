import { display, escapeControls } from './display.ts';
import { outline, type Outline } from './outline.ts';
import { readText } from './properties.ts';

/** The text of each link, less those that the link above has already said. */
export const describe = (links: Outline, layOut: (text: string, members: string[]) => string): string[] => {
  let above = '';
  return links.flatMap(([link, members]) => {
    const text = display(link) || (readText(link, 'name') ?? '');
    const isRepeat = above.endsWith(': ' + text);
    above = ': ' + text;
    return members.length
      ? layOut(
          text,
          members.map((member) => describe(member, layOut).join(': ')),
        )
      : isRepeat
        ? []
        : text;
  });
};

/** An error and its causes on one line, as `outer: inner: root`. Aggregated errors follow in brackets. */
export const formatChain = (error: unknown): string =>
  escapeControls(describe(outline(error), (text, members) => `${text} [${members.join('; ')}]`).join(': '));
