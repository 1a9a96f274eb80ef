// How the trace of an error is found, and how it grows.
import { CONTEXT, FAIL, FAILURE, type Readable, roleOf } from 'failure-internal';
import { type Place, store, type Trace } from './store.ts';

/** Beyond this, each new place takes that of the last. Only a loop that passes one error on comes near it. */
const MAX_PLACES = 10_000;
/** How far beneath an error to look for a trace. It also ends a cycle. */
const MAX_DEPTH = 100;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const extend = (
  before: Trace | undefined,
  place: Place,
  isOrigin: boolean,
  source?: unknown,
): Trace => {
  const earlier = before?.length === MAX_PLACES ? before.earlier : before;
  const length = (earlier?.length ?? 0) + 1;
  return { place, earlier, isOrigin, length, time: ++store.clock, source: earlier ? undefined : source };
};

/** What an error wraps, was caused by or lists first. The `Failure` of a message makes `wrapped` only on demand. */
export const beneath = (error: object): unknown => {
  const role = roleOf(error);
  const fields = error as Record<string, Readable>;
  if (role === FAILURE && Object.hasOwn(error, 'wrapped')) return fields.wrapped;
  return fields.cause ?? (role === FAIL ? fields.errors?.[0] : undefined);
};

export const ownTrace = (error: object): Trace | undefined => {
  const note = store.notes.get(error);
  // An error may be a promise, whose note is no trace.
  return note && 'place' in note ? (note as Trace) : undefined;
};

/** The trace of an error, or else of the nearest error beneath it that has one. It may throw, as a getter may. */
export const traceOf = (error: unknown): Trace | undefined => {
  let link = error;
  for (let depth = 0; depth < MAX_DEPTH && isObject(link); depth++) {
    const trace = ownTrace(link);
    if (trace) return trace;
    link = beneath(link);
  }
  return undefined;
};

/** Whether an error is a `{ backtrace: false }` failure, bare, erased or under context. */
const isQuiet = (error: unknown, depth = 0): boolean => {
  const role = roleOf(error);
  if (role === FAIL)
    return (error as { constructor: { backtrace?: boolean } }).constructor.backtrace === false;
  return (
    (role === CONTEXT || role === FAILURE) &&
    depth < MAX_DEPTH &&
    isQuiet(beneath(error as object), depth + 1)
  );
};

/** Gives an error its next trace. `since` is when the call that records began. */
export type Route = (error: object, place: Place, since: number) => Trace;

export const record = (error: unknown, route: Route, place: Place, since: number): void => {
  if (!isObject(error)) return;
  try {
    const trace = route(error, place, since);
    // A trace that goes on has begun at an error that is not quiet.
    if (trace.earlier || !isQuiet(error)) store.notes.set(error, trace);
  } catch {
    // A getter or proxy that throws. The error matters more than its trace.
  }
};

/** An error that is made here. Whatever trace it has is from an earlier use of it. That of its cause goes on. */
export const starting: Route = (error, place) => {
  const cause = beneath(error);
  return extend(traceOf(cause), place, true, cause);
};

export const forwarding: Route = (error, place) => traceOf(error) ?? extend(undefined, place, true, error);

/** An error that may have been thrown. One that compiled code threw since, as `orThrow` does, keeps its trace. */
export const catching: Route = (error, place, since) => {
  const trace = ownTrace(error);
  return extend(trace && trace.time > since ? trace : traceOf(beneath(error)), place, true, error);
};

/** A result that is older than this call has been used before, so only its origin is still true. */
export const passing: Route = (error, place, since) => {
  let trace = traceOf(error);
  if (trace && trace.time <= since) while (trace && !trace.isOrigin) trace = trace.earlier;
  return extend(trace, place, false, error);
};

/** Puts the trace of an error that has been replaced before the places that its heir has passed since. */
export const inherit = (earlier: unknown, heir: unknown): void => {
  if (heir === earlier || !isObject(earlier)) return;
  record(
    heir,
    (error) => {
      const own = traceOf(error);
      const inherited = traceOf(earlier);
      // With no places to pass on, a start that has none still leads to what was thrown.
      if (!inherited) return own ?? extend(undefined, '', true, earlier);
      const since = [];
      for (let at = own; at && at.time > inherited.time; at = at.earlier) since.push(at);
      return since.reduceRight((trace, { place, isOrigin }) => extend(trace, place, isOrigin), inherited);
    },
    '',
    0,
  );
};
