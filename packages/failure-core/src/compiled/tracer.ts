// Plugs return traces into the core.
import { Fail } from 'failure-core';
import { hide, type Tracer } from 'failure-internal';
import { returnTraceOf } from './return-trace.ts';
import { shared, store } from './store.ts';
import { inherit } from './trace.ts';
import { failedOf, isOwnOk, onErr, watchOf } from './watch.ts';

const tracer: Tracer = {
  replace(earlier, outcome) {
    const failed = failedOf(outcome);
    if (failed) inherit(earlier, failed.error);
  },
  settle(promise, input, output) {
    if (isOwnOk(output)) return;
    const failed = failedOf(output);
    if (failed) return watchOf(promise).fail(failed);
    // A callback has given a promise. It matters if places wait for it, or if it is to replace an error.
    const replaced = failedOf(input);
    if (!replaced && !store.notes.get(promise)) return;
    onErr(output, (later) => {
      if (replaced) inherit(replaced.error, later.error);
      watchOf(promise).fail(later);
    });
  },
  backtraceOf: returnTraceOf,
};

function plugIn(): typeof store {
  shared('~failure.tracer', tracer);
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

/** How many places have been recorded. A call reads it as it starts, to know the places of earlier calls. */
export const now = (): number => pluggedIn.clock;
