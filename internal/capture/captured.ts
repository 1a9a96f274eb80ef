import { Backtrace, type Frame } from 'failure-core';
import { hide, readText } from 'failure-internal';
import { type Detail, formatFrames, framesIn, isV8Form, type ParsedFrame } from 'failure-internal/full';

/** An object on which the engine has put a stack. Engines build the text when it is first read. */
export interface StackHolder {
  readonly stack?: unknown;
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
    // Newer V8 exposes the stack only on the object that it was captured on, and not on a proxy of it.
    let parsed: ParsedFrame[] | undefined;
    hide(this, 'parse', () => (parsed ??= framesIn(readText(holder, 'stack') ?? '', detail)));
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
