import { GenMapping, maybeAddMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { type Code, type Piece, piecesOf, type Span } from './code.ts';
import type { Position, Source } from './source.ts';

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/**
 * The line that each catch-up leads to. Bun ignores source maps, so code stays on its own line. What is evaluated
 * later than it was written cannot, and the code before it starts early to make room.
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
export function render(output: Code, source: Source, path: string): { code: string; map: SourceMap } {
  const pieces = piecesOf(output);
  const lines = linesFor(pieces, source);
  const map = new GenMapping();
  setSourceContent(map, path, source.earlierMap?.sourcesContent?.[0] ?? source.text);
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
      const position = source.positionOf(start + index);
      const original = source.asWritten(position);
      if (original) maybeAddMapping(map, { generated: moved(position), source: path, original });
    }
    texts.push(text);
    Object.assign(at, moved(source.positionOf(end)));
  }

  for (const piece of pieces) {
    const line = lines.get(piece) ?? 0;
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
