// Decides how much of a trace is still true for an error that did not come straight from a callee. README.md in this
// folder has the rules in short.
import { FROM_PARAMETER, IN_ASYNC_FUNCTION, PASSED_AS_ARGUMENT, STORED } from 'failure-names';
import { extend, type Recorder, traceOf, upToOrigin } from './steps.ts';
import { type Location, type Reuse, type Step, store } from './store.ts';

/** What is known of an error that has had one use, which began when it became an `Err`. */
const firstUse = (error: object, trace: Step): Reuse => {
  const { time } = upToOrigin(trace).origin;
  return { error, first: time, latest: time, previous: 0 };
};

/** What is known of an error as a further use of it begins. */
const nextUse = (error: object, trace: Step): Reuse => ({
  ...(trace.reuse?.error === error ? trace.reuse : firstUse(error, trace)),
  latest: store.clock,
  previous: (trace.reuse ?? firstUse(error, trace)).latest,
  beforePassing: undefined,
  own: undefined,
});

/** The origin that is true of every use of an error, or else a step with no location. */
const commonOrigin = (trace: Step, reuse: Reuse | undefined): Step => {
  const origin = upToOrigin(trace);
  return reuse?.hasManyOrigins ? extend(undefined, '', origin.since, origin.origin) : origin;
};

/** What is sure to be true of another error's trace, when nothing tells which use of that error this is. */
export const certainPart = (trace: Step | undefined): Step | undefined =>
  trace?.reuse ? commonOrigin(trace, trace.reuse) : trace;

/** The trace of a constant that has become an `Err` again. `origin` is that of this use, and `earlier` the last trace. */
export function restart(result: { readonly error: object }, origin: Step, earlier: Step | undefined): Step {
  const { error } = result;
  const reuse = earlier ? nextUse(error, earlier) : { ...firstUse(error, origin), latest: store.clock };
  const hasManyOrigins =
    reuse.hasManyOrigins || (earlier && upToOrigin(earlier).location !== upToOrigin(origin).location);
  const next = { ...reuse, hasManyOrigins, own: { result, origin } };
  return { ...(next.isContested ? commonOrigin(origin, next) : origin), reuse: next };
}

/** The trace of an error that several requests hold at once. Each would read the others' frames, so it has only its origin. */
const originOnly = (trace: Step, reuse: Reuse): Step => ({
  ...commonOrigin(trace, reuse),
  reuse: { ...reuse, isContested: true },
});

/** An error that a promise with several callers has settled with. */
export const contested: Recorder = ({ error }) => {
  const trace = traceOf(error) as Step; // The step that was waiting has just been recorded.
  return originOnly(trace, nextUse(error, trace));
};

/** The part of a trace that belongs to the call which began at `since`, and what is then known of the error's uses. */
function partFor(error: object, trace: Step, since: number, flags: number): [Step, Reuse | undefined] {
  const { reuse } = trace;
  if (trace.since < since) {
    if (flags & FROM_PARAMETER && !reuse)
      return [trace, { ...firstUse(error, trace), latest: store.clock, beforePassing: trace }];
    return [commonOrigin(trace, reuse), nextUse(error, trace)];
  }
  if (!reuse?.beforePassing) return [trace, reuse];
  // This function returns its own variable, so the error did not come back through the function that it was passed to.
  if (flags & PASSED_AS_ARGUMENT) return partFor(error, reuse.beforePassing, since, flags);
  // An error that was both made and passed on during this call has had no other user.
  return [trace, upToOrigin(trace).since >= since ? undefined : reuse];
}

/** The next step of an error that is old, shared or about to be stored. */
export function afterReuse(
  error: object,
  trace: Step,
  location: Location,
  since: number,
  flags: number,
): Step {
  const [part, known] = partFor(error, trace, since, flags);
  // If two uses began during this call, the steps may be those of either.
  const isUnclear = known !== undefined && known.previous >= since;
  const earlier = isUnclear ? commonOrigin(part, known) : part;

  // An error that wraps a shared one is not shared itself.
  let reuse = known?.error === error ? known : undefined;
  if (flags & STORED) reuse = { ...(reuse ?? firstUse(error, part)), beforePassing: undefined };
  if (!reuse) return extend(earlier, location, since);

  // In an async function, the other use may be that of another request, which still holds the error.
  const isContested = reuse.isContested || (isUnclear && Boolean(flags & IN_ASYNC_FUNCTION));
  if (isContested) return originOnly(part, reuse);
  // If all uses of the error lie within this call, the steps that are left are true for every caller. Clearing
  // `previous` keeps those callers from cutting the trace down to its origin again.
  return extend(
    earlier,
    location,
    since,
    undefined,
    reuse.first >= since ? { ...reuse, previous: 0 } : reuse,
  );
}
