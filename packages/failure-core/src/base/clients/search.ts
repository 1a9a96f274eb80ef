// Finds copies of error messages in other text. The allow-list and the redactor both use it.
import { CONTROLS } from '../text/escape.ts';
import { withoutSecrets } from './urls.ts';

/**
 * The strings that count as a copy of a message. Each line counts separately, because formatters indent or escape line
 * breaks. A copied line may also have been escaped as JSON, or had the passwords or queries of its URLs removed.
 */
export const formsOf = (message: string): Set<string> => {
  const forms = new Set<string>();
  for (const line of message.split(CONTROLS)) {
    forms.add(line).add(JSON.stringify(line).slice(1, -1));
    if (line.includes('://')) forms.add(withoutSecrets(line, () => false)).add(withoutSecrets(line));
  }
  return forms;
};

/**
 * Returns a function that replaces the keys of a table in a text, from left to right, and prefers the longest key at
 * each position. A key must be a single line.
 *
 * Users can choose both the keys and the text, so this uses the Aho-Corasick algorithm, which takes linear time on any
 * input. It reads backwards, so that it learns which key starts at each position and not which one ends there.
 *
 * A state stands for the end of a key that has been matched so far. A key can be megabytes long, so a state is not an
 * object but an index into `joined`: that of the character which would extend the match. In state 0, nothing matches.
 */
export const replacerFor = (table: Map<string, string>): ((text: string) => string) => {
  // The two empty keys keep index 0 free.
  const keys = ['', '', ...table.keys()];
  const joined = keys.join('\n');
  /** The other characters that extend a match, where keys that end alike differ, and the states that they lead to. */
  const branches: Record<string, number>[] = [];
  /** The next shorter match to try when one cannot be extended. */
  const fallbacks = Array<number>(joined.length);
  /** The longest whole key with which a match starts. */
  const longest = Array<string | undefined>(joined.length);

  const extend = (state: number, char: string) =>
    char === joined[state] && char !== '\n' ? state - 1 : branches[state]?.[char];

  // Keys with the same ending share the states for it.
  for (let at = joined.length, state = 0; --at;) {
    const char = joined[at] as string;
    if (char === '\n') {
      longest[state] = keys.pop();
      state = 0;
    } else state = extend(state, char) ?? ((branches[state] ??= {})[char] = at - 1);
  }

  /** Reads one character. Fallbacks are computed on first use, because most texts reach few of the states. */
  const step = (state: number, char: string): number => {
    let next;
    while (!(next = extend(state, char)) && state) state = fallbacks[state] as number;
    if (!next) return 0;
    const fallback = (fallbacks[next] ??= state && step(fallbacks[state] as number, char));
    longest[next] ??= longest[fallback];
    return next;
  };

  return (text) => {
    const found: string[] = [];
    for (let at = text.length, state = 0; at--;) {
      state = step(state, text[at] as string);
      const key = longest[state];
      if (key) found[at] = key;
    }
    let done = '';
    let start = 0;
    found.forEach((key, at) => {
      if (at < start) return;
      done += text.slice(start, at) + table.get(key);
      start = at + key.length;
    });
    return done + text.slice(start);
  };
};
