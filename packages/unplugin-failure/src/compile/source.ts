import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json[^,\n]*;base64,([\w+/=]+)\s*$/;

/** Lines count from 1 and columns from 0, as in source maps. */
export interface Position {
  line: number;
  column: number;
}

/** The text of a file, and where its offsets are. */
export class Source {
  readonly text: string;
  /** The map to what the author wrote, where another tool such as tsx has been first. */
  readonly earlierMap: TraceMap | undefined;
  private readonly lineStarts = [0];

  constructor(text: string) {
    const inline = INLINE_MAP.exec(text);
    this.text = inline ? text.slice(0, inline.index) : text;
    this.earlierMap = inline?.[1] ? readMap(inline[1]) : undefined;
    for (const { 0: end, index } of this.text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) {
      this.lineStarts.push(index + end.length);
    }
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (this.lineStarts[low] ?? 0) };
  }

  /** Where the author wrote what is at a position. */
  asWritten(position: Position): Position | undefined {
    if (!this.earlierMap) return position;
    const found = originalPositionFor(this.earlierMap, position);
    return found.line === null ? undefined : { line: found.line, column: found.column };
  }

  /** The line and column that an editor shows for an offset. */
  placeOf(offset: number): [line: number, column: number] {
    const position = this.positionOf(offset);
    const { line, column } = this.asWritten(position) ?? position;
    return [line, column + 1];
  }
}

/** A map of several files is that of a bundle, whose own lines are then the best that we have. */
function readMap(base64: string): TraceMap | undefined {
  try {
    const map = new TraceMap(Buffer.from(base64, 'base64').toString());
    return map.sources.length === 1 ? map : undefined;
  } catch {
    return undefined;
  }
}
