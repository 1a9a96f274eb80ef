// Turns the steps of a trace into one frame for each call, with the repeats of a recursion counted.
import type { Frame } from '../../index.ts';
import { stepsOf } from './recorders.ts';
import type { Step } from './store.ts';

/** The most frames in one cycle of a recursion that is noticed. */
const LONGEST_CYCLE = 8;

/** A frame, and how many times the frames that end with it came again. */
export interface Line {
  readonly frame: Frame;
  repeats?: string;
}

interface Call {
  readonly frame: Frame;
  /** The function's name and file. */
  readonly key: string;
  readonly isOrigin: boolean;
  /** Whether the function has yet to return, so that its next step belongs to this same call. */
  isOpen: boolean;
}

function callAt({ location, origin }: Step): Call {
  const [line, column, name, ...path] = location.split('|');
  const frame = {
    function: name || undefined,
    file: path.join('|'),
    line: Number(line),
    column: Number(column),
  };
  return { frame, key: `${name}|${frame.file}`, isOrigin: Boolean(origin), isOpen: location.startsWith('+') };
}

/**
 * Whether a step is the `yield*` around an origin, as in `yield* err(…)`. Both belong to one call, but code from an
 * early compile step does not mark that with a `+`.
 */
const isAround = ({ frame }: Call, inner: Call) =>
  inner.isOrigin && frame.line === inner.frame.line && Number(frame.column) < Number(inner.frame.column);

function callsOf(trace: Step): Frame[] {
  const steps = stepsOf(trace).filter(({ location }) => location);
  const calls: Call[] = [];
  const latest = new Map<string, Call>();
  for (const call of steps.map(callAt)) {
    const earlier = latest.get(call.key);
    if (earlier && earlier === calls.at(-1) && (earlier.isOpen || isAround(call, earlier))) {
      earlier.isOpen = call.isOpen;
      continue;
    }
    // The error went from a callback through other functions, and has now reached the function that contains the
    // callback. That function is listed here, and not twice.
    if (earlier?.isOpen && !earlier.isOrigin) calls.splice(calls.lastIndexOf(earlier), 1);
    calls.push(call);
    latest.set(call.key, call);
  }
  return calls.map(({ frame }) => frame);
}

export function linesOf(trace: Step): Line[] {
  const frames = callsOf(trace);
  const keys = frames.map((frame) => Object.values(frame).join());
  const lines: Line[] = [];
  for (let index = 0; index < frames.length; index++) {
    const line: Line = { frame: frames[index] as Frame };
    lines.push(line);
    for (let cycle = 1; cycle <= LONGEST_CYCLE && !line.repeats; cycle++) {
      let same = 0;
      while (index + 1 + same < keys.length && keys[index + 1 + same] === keys[index + 1 + same - cycle])
        same++;
      const times = Math.floor(same / cycle);
      if (times < 2) continue;
      line.repeats = `... ${cycle > 1 ? `these ${cycle} frames` : 'this frame'} ${times} more times`;
      index += times * cycle;
    }
  }
  return lines;
}
