import { Backtrace, type Frame } from 'failure-core';
import { formatFrames } from 'failure-internal/full';
import type { WireFrame } from '../format.ts';

/** A backtrace that was captured elsewhere. */
export class StoredBacktrace extends Backtrace {
  private readonly stored: readonly Frame[];
  /** Kept, because every link of a chain may share this backtrace and ask for it. */
  private readonly text: string;

  constructor(frames: readonly WireFrame[]) {
    super();
    this.stored = frames.map(({ function: name, file, line, column }) => ({
      function: name,
      file,
      line,
      column,
    }));
    this.text = formatFrames(this.stored);
  }

  override get isEmpty(): boolean {
    return this.stored.length === 0;
  }

  override get frames(): readonly Frame[] {
    return this.stored;
  }

  override toString(): string {
    return this.text;
  }

  override toStack(header: string): string {
    return this.isEmpty ? header : `${header}\n${this.text}`;
  }
}
