// How a recorded trace is shown: as the backtrace of an error for which none was captured.
import { Backtrace, Fail, type Frame } from 'failure-core';
import { hide } from 'failure-readers';
import { type Place, type Trace, traceOf } from './trace.ts';

const frameOf = (place: Place): Frame => {
  const [line, column, name, ...file] = place.split('|');
  return { function: name || undefined, file: file.join('|'), line: Number(line), column: Number(column) };
};

const framesOf = ({ place, earlier }: Trace): Frame[] => {
  const frames = earlier ? framesOf(earlier) : [];
  const frame = frameOf(place);
  const last = frames.at(-1);
  // `yield* err(…)` is one place, not two.
  const isRepeat = earlier?.isOrigin && last?.file === frame.file && last?.line === frame.line;
  return isRepeat ? frames : [...frames, frame];
};

const lineOf = ({ function: name, file, line, column }: Frame): string => {
  const place = `${file}:${line}:${column}`;
  return `    at ${name ? `${name} (${place})` : place}`.replaceAll('\n', '\\n');
};

class ReturnTrace extends Backtrace {
  declare private readonly list: readonly Frame[];

  constructor(trace: Trace) {
    super();
    this.list = framesOf(trace);
  }

  get '~isTrace'(): boolean {
    return true;
  }
  override get isEmpty(): boolean {
    return false;
  }
  override get frames(): readonly Frame[] {
    return this.list;
  }
  override toString(): string {
    return this.list.map(lineOf).join('\n');
  }
  override toStack(header: string): string {
    return `${header}\n${this.toString()}`;
  }
}

const returnTraceOf = (error: unknown): Backtrace | undefined => {
  try {
    const trace = traceOf(error);
    return trace && new ReturnTrace(trace);
  } catch {
    return undefined;
  }
};

let isPluggedIn = false;

/** Lets the core's readers see traces. This waits for the first one, so that an import has no effect. */
export const plugIn = (): void => {
  if (isPluggedIn) return;
  isPluggedIn = true;
  Reflect.set(Backtrace, '~traceOf', returnTraceOf);
  Reflect.defineProperty(Fail.prototype, 'backtrace', {
    get(this: Fail) {
      return returnTraceOf(this);
    },
    set(this: Fail, backtrace: unknown) {
      hide(this, 'backtrace', backtrace);
    },
    configurable: true,
  });
};
