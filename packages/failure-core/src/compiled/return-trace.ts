// How a recorded trace is shown: as the backtrace of an error for which none was captured.
import { Backtrace, chain, type Frame } from 'failure-core';
import { isNative, readText } from 'failure-internal';
import { type Line, linesOf } from './frames.ts';
import type { Trace } from './store.ts';
import { traceOf } from './trace.ts';

const textOf = ({ frame: { function: name, file, line, column }, note }: Line): string => {
  const place = `${file}:${line}:${column}`;
  return (
    `    at ${name ? `${name} (${place})` : place}`.replaceAll('\n', '\\n') + (note ? `\n    ${note}` : '')
  );
};

/** Where the native error at the root of a trace was thrown, less the runtime's own frames. */
const thrownAt = (trace: Trace): string => {
  let start = trace;
  while (start.earlier) start = start.earlier;
  const native = chain(start.source).filter(isNative).pop();
  const lines = (readText(native, 'stack') ?? '').replace(readText(native, 'message') ?? '', '').split('\n');
  const frames = lines.filter((line) => /:\d+:\d+\)?$/.test(line) && !/[ (](?:node|ext):/.test(line));
  return frames.length ? `Stack of ${readText(native, 'name')}:\n${frames.join('\n')}` : '';
};

class ReturnTrace extends Backtrace {
  declare private readonly lines: readonly Line[];
  /** The section with which `report` ends. */
  declare readonly '~thrownAt': string;

  constructor(lines: Line[], thrown: string) {
    super();
    this.lines = lines;
    this['~thrownAt'] = thrown;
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
    return trace && lines.length ? new ReturnTrace(lines, thrownAt(trace)) : undefined;
  } catch {
    return undefined;
  }
};
