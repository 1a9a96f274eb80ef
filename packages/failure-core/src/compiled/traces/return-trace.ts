// Presents a recorded return trace as the backtrace of an error that did not capture one.
import { formatFrame } from '../../backtraces/format-frames.ts';
import { hide } from '../../base/values/hide.ts';
import { escapeControls } from '../../base/text/escape.ts';
import { isContext, isNative } from '../../base/values/guards.ts';
import { readText } from '../../base/values/properties.ts';
import type { Protocol } from '../../base/values/protocol.ts';
import { Backtrace, chain, findCause, type Frame } from '../../index.ts';
import { type Line, linesOf } from './frames.ts';
import { stepsOf } from './recorders.ts';
import { traceOf } from './steps.ts';
import type { Step } from './store.ts';

const textOf = ({ frame, repeats }: Line): string => formatFrame(frame) + (repeats ? `\n    ${repeats}` : '');

/** The native error at the root of a trace, if one may have been thrown. */
const thrownIn = (trace: Step): unknown => {
  const origin = stepsOf(trace)[0]?.origin;
  return chain(origin?.error)
    .slice(origin?.isMadeHere ? 1 : 0)
    .filter(isNative)
    .pop();
};

/** A replaced error is not in the rest of the report, so its heading includes its message. */
const headingOf = (thrown: unknown, message: string, isReplaced: boolean): string =>
  // `raise` and `toError` turn a context into a native error, whose name says nothing about the context.
  isContext(thrown)
    ? `Stack of "${message}":`
    : `Stack of ${readText(thrown, 'name')}:${isReplaced ? ` ${message}` : ''}`;

/** The stack of a native error, without the runtime's own frames. */
const stackSection = (thrown: unknown, isReplaced: boolean): string => {
  const message = readText(thrown, 'message') ?? '';
  const lines = (readText(thrown, 'stack') ?? '').replace(message, '').split('\n');
  const frames = lines.filter((line) => /:\d+:\d+\)?$/.test(line) && !/[ (](?:node|ext):/.test(line));
  const heading = escapeControls(headingOf(thrown, message, isReplaced));
  return frames.length || isReplaced ? [heading, ...frames].join('\n') : '';
};

class ReturnTrace extends Backtrace implements Pick<Protocol, '~isTrace' | '~thrownAt' | '~replaced'> {
  declare private readonly lines: readonly Line[];
  /** The last section of the report. */
  declare readonly '~thrownAt': string;
  /** The thrown error, if a mapper replaced it so that it is no longer in the chain. */
  declare readonly '~replaced': unknown;

  constructor(error: unknown, lines: Line[], thrown: unknown) {
    super();
    const replaced = findCause(error, (link) => link === thrown) ? undefined : thrown;
    this.lines = lines;
    // Hidden, because a native error may hold a request, and loggers print a failure's `backtrace`.
    hide(this, '~replaced', replaced);
    hide(this, '~thrownAt', stackSection(thrown, Boolean(replaced)));
  }

  get '~isTrace'(): boolean {
    return true;
  }
  override get isEmpty(): boolean {
    return false;
  }
  override get frames(): readonly Frame[] {
    return this.lines.map(({ frame }) => frame);
  }
  override toString(): string {
    return this.lines.map(textOf).join('\n');
  }
  override toStack(header: string): string {
    return `${header}\n${this.toString()}`;
  }
}

export const returnTraceOf = (error: unknown): Backtrace | undefined => {
  try {
    const trace = traceOf(error);
    const lines = trace ? linesOf(trace) : [];
    return trace && lines.length ? new ReturnTrace(error, lines, thrownIn(trace)) : undefined;
  } catch {
    return undefined;
  }
};
