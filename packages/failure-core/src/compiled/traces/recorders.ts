// Each recorder computes the next step of a trace for one kind of source location.
import { FROM_PARAMETER, STORED } from 'failure-names';
import { isObject } from '../../base/values/guards.ts';
import { afterReuse, certainPart, restart } from './reuse.ts';
import { beneath, extend, type Recorder, traceOf, upToOrigin } from './steps.ts';
import { type Origin, type Step, store } from './store.ts';

const originHere = (error: object, isMadeHere: boolean): Origin => ({ error, isMadeHere, time: store.clock });

/** Whether a trace says where this very error was constructed, which stays true whoever uses it. */
const hasOwnOrigin = (error: object, trace: Step): boolean => {
  const { origin } = upToOrigin(trace);
  return origin.isMadeHere && origin.error === error;
};

/** Records an error that is constructed where it becomes an `Err`. It continues its cause's trace. */
export const starting: Recorder = ({ error }, location, since) =>
  extend(certainPart(traceOf(beneath(error))), location, since, originHere(error, true));

/** Records an error that a function returns. It usually comes straight from a callee, so one step is appended. */
export const passing: Recorder = ({ error }, location, since, flags) => {
  const trace = traceOf(error);
  if (!trace) return extend(undefined, location, since, originHere(error, false));
  const isFresh = trace.since >= since && !trace.reuse && !(flags & STORED);
  return isFresh ? extend(trace, location, since) : afterReuse(error, trace, location, since, flags);
};

/** Records an error that a handler such as `orElse` puts in a new `Err`. The enclosing function adds the step. */
export const forwarding: Recorder = (result, location, since) =>
  traceOf(result.error) ?? passing(result, location, since, 0);

/**
 * Records an error that existed before it became an `Err`: one that was thrown, stored in a variable, or is a constant.
 */
export const adopting: Recorder = (result, location, since, flags) => {
  const { error } = result;
  const trace = store.traces.get(error);
  if (trace) {
    const isFirstPassing = flags & FROM_PARAMETER && !trace.reuse;
    if (trace.since >= since || hasOwnOrigin(error, trace) || isFirstPassing)
      return passing(result, location, since, flags);
  }
  const origin = extend(certainPart(traceOf(beneath(error))), location, since, originHere(error, false));
  // Any trace that it has is from an earlier use of a constant. A parameter or a variable of the module may be one too.
  return trace || flags & (FROM_PARAMETER | STORED) ? restart(result, origin, trace) : origin;
};

/** The steps of a trace, oldest first. */
export const stepsOf = (trace: Step | undefined): Step[] => {
  const steps = [];
  for (let step = trace; step; step = step.earlier) steps.push(step);
  return steps.reverse();
};

/**
 * Records an error that `mapErr`, `orElse` or a mapper returned in place of another. It continues the replaced error's
 * trace.
 */
export const replacing =
  (replaced: object): Recorder =>
  (result, _, since) => {
    const { error } = result;
    const own = traceOf(error);
    const inherited = traceOf(replaced);
    // With no steps to pass on, a step with no location still leads `report` to what was thrown.
    const start = inherited ?? extend(undefined, '', since, originHere(replaced, false));
    if (!own) return start;

    // The replacement is a new wrapper of a cause, or that cause itself, so its trace is the start of the other's.
    if (inherited && !own.reuse && stepsOf(inherited).includes(own)) return inherited;

    const steps = stepsOf(own);
    if (
      inherited &&
      upToOrigin(steps[0] as Step).origin.time > upToOrigin(inherited).origin.time &&
      !own.reuse
    ) {
      // The replacement has come back from a callee of the handler, and its steps follow.
      const follow = (trace: Step | undefined, step: Step) =>
        extend(trace, step.location, step.since, step.origin);
      return steps.reduce(follow, certainPart(inherited)) as Step;
    }
    // It wraps another error, or has an origin of its own.
    if (!store.traces.get(error) || hasOwnOrigin(error, own)) return own;
    // The replacement is a constant. The trace that it has comes from an earlier use, so it starts again from this one.
    return restart(result, start, own);
  };

/**
 * Copies the current trace of a shared cause to a new context or other wrapper. If the cause is not shared, the wrapper
 * looks the trace up later, which is cheaper.
 */
export const keepTraceOfCause = (cause: { readonly error: unknown }, wrapper: object): void => {
  const trace = isObject(cause.error) ? store.traces.get(cause.error) : undefined;
  if (!trace?.reuse) return;
  const { own, isContested } = trace.reuse;
  // The `Err` tells which use of a constant this is.
  if (own?.result !== cause) store.traces.set(wrapper, trace);
  else store.traces.set(wrapper, { ...(isContested ? own.origin : trace), reuse: undefined });
};
