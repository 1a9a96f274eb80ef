import { Backtrace, type Frame } from 'failure-core';
import { readText } from 'failure-readers';
import { formatFrames } from './format-frames.ts';
import { isUserFrame, isV8Form, type ParsedFrame, parseFrames } from './frames.ts';

/** How much of a stack to keep. */
export interface Detail {
  readonly limit: number;
  /** Whether to keep the frames of the runtime and of this library. */
  readonly full: boolean;
}

/** An object on which the engine has put a stack. Engines build the text when it is first read. */
export interface StackHolder {
  readonly stack?: unknown;
}

/** A backtrace that does no reading or parsing until it is asked for its frames. */
export class CapturedBacktrace extends Backtrace {
  declare private readonly holder: StackHolder;
  declare private readonly detail: Detail;
  declare private parsed: ParsedFrame[] | undefined;

  constructor(holder: StackHolder, detail: Detail) {
    super();
    this.holder = holder;
    this.detail = detail;
  }

  override get isEmpty(): boolean {
    return false;
  }

  override get frames(): readonly Frame[] {
    return this.parse().map(({ frame }) => frame);
  }

  override toString(): string {
    return formatFrames(this.frames) || '    (no frame of the program was on the stack)';
  }

  override toStack(header: string): string {
    const lines = this.parse().map(({ text }) => text);
    const frames = lines.join('\n');
    return frames && !isV8Form(frames) ? frames : [header, ...lines].join('\n');
  }

  private parse(): ParsedFrame[] {
    const { full, limit } = this.detail;
    return (this.parsed ??= parseFrames(readText(this.holder, 'stack') ?? '')
      .filter(({ frame }) => full || isUserFrame(frame))
      .slice(0, limit));
  }
}
