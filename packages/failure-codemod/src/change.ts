import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { File } from './neverthrow/file.ts';
import { shown, Stop } from './stop.ts';

const BYTE_ORDER_MARK = '\uFEFF';

/** The new text of one file. Lines count from 1. */
export class Change {
  readonly path: string;
  readonly before: Buffer;
  readonly after: string;
  readonly uses: number;
  /** For each new line, the old line that it starts on. */
  private readonly oldLines: number[] = [];

  constructor({ source, text, uses }: File) {
    this.path = resolve(source.fileName);
    this.before = readFileSync(this.path);
    // The compiler removes a byte order mark from the text, so it is put back here.
    const mark = this.before.toString().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    if (!this.before.equals(Buffer.from(mark + source.text))) {
      throw new Stop(`${shown(this.path)} is not UTF-8: convert it first`);
    }
    this.after = mark + text.toString();
    this.uses = uses;
    for (const [segment] of text.generateDecodedMap().mappings) {
      this.oldLines.push(segment?.[2] === undefined ? (this.oldLines.at(-1) ?? 0) : segment[2] + 1);
    }
  }

  oldLineOf(newLine: number): number {
    return this.oldLines[newLine - 1] || 1;
  }

  newLineOf(oldLine: number): number {
    return this.oldLines.findIndex((line) => line >= oldLine) + 1 || this.oldLines.length;
  }
}
