/** Lines count from 1 and columns from 0, as in source maps. */
export interface Position {
  line: number;
  column: number;
}

/** The text of a file, and where its offsets are. */
export class Source {
  readonly text: string;
  private readonly lineStarts = [0];

  constructor(text: string) {
    this.text = text;
    for (const { 0: end, index } of text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) {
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

  offsetOf({ line, column }: Position): number {
    return (this.lineStarts[line - 1] ?? this.text.length) + column;
  }
}
