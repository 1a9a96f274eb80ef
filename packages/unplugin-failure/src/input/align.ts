// For a tool that left no source map: finds where the author wrote each token that the tool kept. Removing types and
// reformatting keep nearly all of them, in order.
import { diffArrays } from 'diff';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|[\w$]+|[^\s;'"]/g;

/** A diff takes quadratic time, so a file is first cut into parts of at most this many tokens. */
const MAX_STRETCH = 600;

type Token = RegExpExecArray;
type Pair = [generated: number, written: number];

const tokensOf = (text: string) => [...text.matchAll(TOKEN)].filter(([token]) => !/^\/[/*]/.test(token));

/** The index of each run of three tokens that occurs only once in a list. */
function uniqueRuns(tokens: Token[]): Map<string, number> {
  const indexes = new Map<string, number>();
  for (let index = 0; index + 2 < tokens.length; index++) {
    const run = tokens.slice(index, index + 3).join(' ');
    indexes.set(run, indexes.has(run) ? -1 : index);
  }
  return new Map([...indexes].filter(([, index]) => index >= 0));
}

/**
 * Chooses where to split both token lists: at a sequence near the middle that is unique in each, or else at their
 * midpoints.
 */
function cutOf(from: Token[], to: Token[]): Pair {
  const inWritten = uniqueRuns(to);
  const pairs = [...uniqueRuns(from)].flatMap(([run, index]): Pair[] => {
    const match = inWritten.get(run);
    return index > 0 && match !== undefined ? [[index, match]] : [];
  });
  // The median ignores the occasional sequence that a tool has moved, such as an `export`.
  const middle = pairs
    .slice(pairs.length >> 1)
    .slice(0, 5)
    .sort((a, b) => a[1] - b[1]);
  return middle[middle.length >> 1] ?? [from.length >> 1, to.length >> 1];
}

function alignStretch(from: Token[], to: Token[], offsets: Map<number, number>): void {
  if (from.length > 1 && to.length > 1 && from.length + to.length > MAX_STRETCH) {
    const [a, b] = cutOf(from, to);
    alignStretch(from.slice(0, a), to.slice(0, b), offsets);
    return alignStretch(from.slice(a), to.slice(b), offsets);
  }
  let [a, b] = [0, 0];
  for (const { added, removed, count } of diffArrays(from.map(String), to.map(String))) {
    for (let index = 0; index < count && !added && !removed; index++) {
      offsets.set((from[a + index] as Token).index, (to[b + index] as Token).index);
    }
    if (!added) a += count;
    if (!removed) b += count;
  }
}

/** The offset in `written` of each token of `generated` that has one. */
export function align(generated: string, written: string): Map<number, number> {
  const offsets = new Map<number, number>();
  alignStretch(tokensOf(generated), tokensOf(written), offsets);
  return offsets;
}
