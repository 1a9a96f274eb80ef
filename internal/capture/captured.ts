import { Backtrace, type Frame } from 'failure-core';
import { hide, readText } from 'failure-internal';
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

/** The frames of a stack that are to be shown. */
export function framesOf(holder: StackHolder, { full, limit }: Detail): ParsedFrame[] {
  return parseFrames(readText(holder, 'stack') ?? '')
    .filter(({ frame }) => full || isUserFrame(frame))
    .slice(0, limit);
}

/** A backtrace that does no reading or parsing until it is asked for its frames. */
export class CapturedBacktrace extends Backtrace {
  /**
   * Parses the stack on first use. It is `undefined` on a clone of this object, since cloning skips hidden properties.
   */
  declare private readonly parse: (() => ParsedFrame[]) | undefined;

  constructor(holder: StackHolder, detail: Detail) {
    super();
    // A closure keeps the holder and the cache away from whatever proxies, clones or freezes this object.
    // Newer V8 gives the stack only to the very object that it was captured on.
    let parsed: ParsedFrame[] | undefined;
    hide(this, 'parse', () => (parsed ??= framesOf(holder, detail)));
  }

  override get isEmpty(): boolean {
    return false;
  }

  override get frames(): readonly Frame[] {
    return (this.parse?.() ?? []).map(({ frame }) => frame);
  }

  override toString(): string {
    return formatFrames(this.frames) || '    (no frame of the program was on the stack)';
  }

  override toStack(header: string): string {
    const lines = (this.parse?.() ?? []).map(({ text }) => text);
    const frames = lines.join('\n');
    return frames && !isV8Form(frames) ? frames : [header, ...lines].join('\n');
  }
}
