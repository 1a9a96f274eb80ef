// Finds the trace of an error, and makes the steps that are added to it.
import { isObject } from '../../base/values/guards.ts';
import type { Readable } from '../../base/values/properties.ts';
import { CONTEXT, FAIL, FAILURE, roleOf } from '../../base/values/protocol.ts';
import { type Location, type Origin, type Reuse, type Step, store } from './store.ts';

/** Beyond this, each new step replaces the last. Only a loop that passes one error on comes near it. */
const MAX_STEPS = 10_000;
/** How far beneath an error to look for a trace. It also ends a cycle. */
const MAX_DEPTH = 100;

export const extend = (
  trace: Step | undefined,
  location: Location,
  since: number,
  origin?: Origin,
  reuse?: Reuse,
): Step => {
  const earlier = trace?.length === MAX_STEPS ? trace.earlier : trace;
  return { location, earlier, length: (earlier?.length ?? 0) + 1, since, origin, reuse };
};

/**
 * Returns an error's wrapped value, cause or first member. A `Failure` made from a message creates `wrapped` lazily, so
 * only an own property is read.
 */
export const beneath = (error: object): unknown => {
  const role = roleOf(error);
  const fields = error as Record<string, Readable>;
  if (role === FAILURE && Object.hasOwn(error, 'wrapped')) return fields.wrapped;
  return fields.cause ?? (role === FAIL ? fields.errors?.[0] : undefined);
};

/** The trace of an error, or else of the nearest error beneath it that has one. It may throw, as a getter may. */
export const traceOf = (error: unknown): Step | undefined => {
  let link = error;
  for (let depth = 0; depth < MAX_DEPTH && isObject(link); depth++) {
    const trace = store.traces.get(link);
    if (trace) return trace;
    link = beneath(link);
  }
  return undefined;
};

/** A trace up to its latest origin. The first step of every trace is one. */
export const upToOrigin = (trace: Step): Step & { origin: Origin } => {
  let step = trace;
  while (!step.origin) step = step.earlier as Step;
  return step as Step & { origin: Origin };
};

/** Whether an error is a `{ backtrace: false }` failure, bare, erased or under context. */
const optsOutOfBacktraces = (error: unknown, depth = 0): boolean => {
  const role = roleOf(error);
  if (role === FAIL)
    return (error as { constructor: { backtrace?: boolean } }).constructor.backtrace === false;
  return (
    (role === CONTEXT || role === FAILURE) &&
    depth < MAX_DEPTH &&
    optsOutOfBacktraces(beneath(error as object), depth + 1)
  );
};

/** An `Err` whose error can hold a trace. */
export interface Failed {
  readonly error: object;
}

/**
 * Returns the next trace step for the error of an `Err`. `since` is the clock value when the recording call started.
 */
export type Recorder = (result: Failed, location: Location, since: number, flags: number) => Step;

export const record = (
  result: { readonly error: unknown },
  recorder: Recorder,
  location: Location,
  since: number,
  flags: number,
): void => {
  const { error } = result;
  if (!isObject(error)) return;
  try {
    const step = recorder(result as Failed, location, since, flags);
    // A failure that opts out of backtraces starts no trace, but it continues one that its cause has.
    if (step.earlier || !optsOutOfBacktraces(error)) store.traces.set(error, step);
  } catch {
    // A getter or proxy has thrown. The error matters more than its trace.
  }
};
