// The one search for messages that are embedded in other texts.
import { CONTROLS } from '../text/escape.ts';
import { withoutSecrets } from './urls.ts';

/**
 * What a copy of a message may look like. It is taken line by line, because printers indent or escape line breaks.
 * A line may have been escaped as JSON, or have lost its passwords and perhaps its queries on the way.
 */
export const formsOf = (message: string): Set<string> => {
  const forms = new Set<string>();
  for (const line of message.split(CONTROLS)) {
    forms.add(line).add(JSON.stringify(line).slice(1, -1));
    if (line.includes('://')) forms.add(withoutSecrets(line, () => false)).add(withoutSecrets(line));
  }
  return forms;
};

/** The longest of some sorted patterns with which a text starts. */
const longestPrefix = (patterns: string[], text: string): string | undefined => {
  let low = 0;
  for (let high = patterns.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((patterns[middle] as string) <= text) low = middle + 1;
    else high = middle;
  }
  const nearest = patterns[low - 1];
  if (!nearest || text.startsWith(nearest)) return nearest;
  // Any pattern that does match is a prefix of the nearest one too.
  let shared = 0;
  while (nearest[shared] === text[shared]) shared++;
  return longestPrefix(patterns, text.slice(0, shared));
};

/**
 * A function that replaces each key of a table, wherever it stands in a text. It uses binary search, because an
 * aggregate may have thousands of messages, and looking for each in turn would take quadratic time.
 */
export const replacerFor = (table: Map<string, string>): ((text: string) => string) => {
  const patterns = [...table.keys()].sort();
  const initials = new Set(patterns.map((pattern) => pattern[0]));
  return (text) => {
    let done = '';
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const found = initials.has(text[at]) && longestPrefix(patterns, text.slice(at));
      if (!found) continue;
      done += text.slice(start, at) + table.get(found);
      start = at + found.length;
      at = start - 1;
    }
    return done + text.slice(start);
  };
};
