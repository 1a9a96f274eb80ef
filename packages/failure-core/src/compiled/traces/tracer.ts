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
    // A callback has given a promise. It matters if steps wait for it, or if it is to replace an error.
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

// All that records reads the clock through this, so a bundle that records nothing drops all of it.
const pluggedIn = /* @__PURE__ */ plugIn();

/** Ticks the clock. A call does this as it starts, so that it can tell its own steps from those of earlier calls. */
export const now = (): number => ++pluggedIn.clock;
