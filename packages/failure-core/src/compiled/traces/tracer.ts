// Plugs return traces into the core.
import { hide } from '../../base/values/hide.ts';
import { isObject } from '../../base/values/guards.ts';
import type { Tracer } from '../../base/values/protocol.ts';
import { Fail } from '../../index.ts';
import { type AnyErr, errOf, isOwnOk, onErr } from './outcomes.ts';
import { pendingTraceOf } from './pending.ts';
import { keepTraceOfCause, replacing } from './recorders.ts';
import { returnTraceOf } from './return-trace.ts';
import { record } from './steps.ts';
import { shared, store } from './store.ts';

function replace(replaced: unknown, failed: AnyErr | undefined): void {
  if (failed && failed.error !== replaced && isObject(replaced))
    record(failed, replacing(replaced), '', store.clock, 0);
}

const tracer: Tracer = {
  replace: (replaced, outcome) => replace(replaced, errOf(outcome)),
  wrap: keepTraceOfCause,
  settle(promise, input, output) {
    if (isOwnOk(output)) return;
    const failed = errOf(output);
    if (failed) return pendingTraceOf(promise).fail(failed);
    // A callback returned a promise. Follow it only if trace steps are queued for it, or if it may replace an error.
    const replaced = errOf(input);
    if (!replaced && !store.pending.get(promise)) return;
    onErr(output, (later) => {
      replace(replaced?.error, later);
      pendingTraceOf(promise).fail(later);
    });
  },
  backtraceOf: returnTraceOf,
};

function plugIn(): typeof store {
  shared('~failure.hooks', tracer);
  Reflect.defineProperty(Fail.prototype, 'backtrace', {
    get(this: Fail) {
      return returnTraceOf(this);
    },
    set(this: Fail, backtrace: unknown) {
      hide(this, 'backtrace', backtrace);
    },
    configurable: true,
  });
  return store;
}

// All recording code reads the clock through this constant, so a bundle that records nothing can drop the tracer.
const pluggedIn = /* @__PURE__ */ plugIn();

/**
 * Increments and returns the call counter. A compiled function reads it on entry, to tell its own trace steps from
 * older ones.
 */
export const now = (): number => ++pluggedIn.clock;
