import { diffArrays } from 'diff';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|[\w$]+|[^\s;'"]/g;

const tokensOf = (text: string) => [...text.matchAll(TOKEN)].filter(([token]) => !/^\/[/*]/.test(token));

/**
 * For a tool that left no source map: the offset in what the author wrote for each token that the tool kept. Removing
 * types and reformatting keep nearly all of them, in order.
 */
export function align(generated: string, written: string): Map<number, number> {
  const [from, to] = [tokensOf(generated), tokensOf(written)];
  const texts = (tokens: RegExpExecArray[]) => tokens.map(([token]) => token);
  const offsets = new Map<number, number>();
  let [a, b] = [0, 0];
  for (const { added, removed, count } of diffArrays(texts(from), texts(to))) {
    for (let index = 0; index < count && !added && !removed; index++) {
      offsets.set((from[a + index] as RegExpExecArray).index, (to[b + index] as RegExpExecArray).index);
    }
    if (!added) a += count;
    if (!removed) b += count;
  }
  return offsets;
}
