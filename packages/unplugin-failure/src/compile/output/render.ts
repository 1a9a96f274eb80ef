import { GenMapping, maybeAddMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { type Code, type Piece, piecesOf, type Span } from './code.ts';
import type { Compiled, SourceMap } from '../../input/maps.ts';
import type { Position, Source } from '../../input/source.ts';

/** Two characters that would be read as one token, or as the start of a comment. */
const FUSES = /^(?:[\p{ID_Continue}$\u200c\u200d][\p{ID_Continue}$\\]|\+\+|--|\/[/*\w]|<!|\?\.)$/u;

/**
 * The output line for each `LineSync`. Bun ignores source maps, so code is kept on the line where it was written. Code
 * that lowering has moved later cannot be, so the code before it starts on an earlier line to make room.
 */
function linesFor(pieces: Piece[], source: Source): Map<Piece, number> {
  const lineAt = (offset: number) => source.positionOf(offset).line;
  let reached = 0;
  const inOrder = pieces.filter((piece) => {
    if (typeof piece === 'string') return false;
    if ('offset' in piece) return piece.offset >= reached;
    reached = Math.max(reached, piece.end);
    return true;
  }) as Exclude<Piece, string>[];

  const lines = new Map<Piece, number>();
  let latest = Infinity;
  for (const piece of inOrder.reverse()) {
    if ('offset' in piece) lines.set(piece, (latest = Math.min(latest, lineAt(piece.offset))));
    else latest -= lineAt(piece.end) - lineAt(piece.start);
  }
  return lines;
}

/** The text of some output, with a source map that is exact for each word and sign that was copied. */
export function render(output: Code, source: Source, path: string): Compiled {
  const pieces = piecesOf(output);
  const lines = linesFor(pieces, source);
  const map = new GenMapping();
  setSourceContent(map, path, source.text);
  const texts: string[] = [];
  const at: Position = { line: 1, column: 0 };

  function copy({ start, end }: Span) {
    const text = source.text.slice(start, end);
    const from = source.positionOf(start);
    const moved = ({ line, column }: Position): Position => ({
      line: line - from.line + at.line,
      column: line === from.line ? column - from.column + at.column : column,
    });
    for (const { index } of text.matchAll(/[\w$]+|\S/g)) {
      const original = source.positionOf(start + index);
      maybeAddMapping(map, { generated: moved(original), source: path, original });
    }
    texts.push(text);
    Object.assign(at, moved(source.positionOf(end)));
  }

  let last: string | Span = '';
  /** All output goes through here, so that two adjacent tokens are never joined into one. */
  function separate(piece: string | Span) {
    const textOf = (one: string | Span) =>
      typeof one === 'string' ? one : source.text.slice(one.start, one.end);
    if (textOf(piece) === '') return;
    const isUnbroken = typeof last !== 'string' && typeof piece !== 'string' && last.end === piece.start;
    const [before = '', after = ''] = [[...textOf(last).slice(-2)].pop(), [...textOf(piece).slice(0, 2)][0]];
    if (!isUnbroken && FUSES.test(before + after)) {
      texts.push(' ');
      at.column++;
    }
    last = piece;
  }

  for (const piece of pieces) {
    const line = lines.get(piece) ?? 0;
    if (typeof piece === 'string' || 'start' in piece) separate(piece);
    if (typeof piece === 'string') {
      texts.push(piece);
      at.column += piece.length;
    } else if ('start' in piece) {
      copy(piece);
    } else if (line > at.line) {
      texts.push('\n'.repeat(line - at.line));
      Object.assign(at, { line, column: 0 });
    }
  }
  const { version, sources, sourcesContent, names, mappings } = toEncodedMap(map);
  return { code: texts.join(''), map: { version, sources, sourcesContent, names, mappings } as SourceMap };
}
