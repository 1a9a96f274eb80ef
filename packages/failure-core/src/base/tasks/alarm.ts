// Waiting for a time or an abort, with nothing left behind.
import type { Signal } from './signal-types.ts';

// ES2022 has no timers, but every runtime does.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer fires at once if its time does not fit in 32 bits. */
const MAX_TIMER = 0x7fffffff;

/** Node 20 warns at eleven listeners on a signal, so all the work that waits on one shares a listener. */
const waiting = /* @__PURE__ */ new WeakMap<Signal, Set<() => void>>();

function notify(this: Signal): void {
  waiting.get(this)?.forEach((callback) => callback());
}

/** Calls back when a signal aborts. It gives a function that undoes this. */
export const onAbort = (signal: Signal, callback: () => void): (() => void) => {
  const callbacks = waiting.get(signal) ?? new Set();
  waiting.set(signal, callbacks.add(callback));
  // A listener that is already there is not added again.
  signal.addEventListener('abort', notify);
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) signal.removeEventListener('abort', notify);
  };
};

/** Calls back once, after a time or as soon as a signal aborts. It gives a function that calls this off. */
export const setAlarm = (ms: number, signal: Signal | undefined, callback: () => void): (() => void) => {
  let timer: unknown;
  const wait = (left: number) => {
    timer = left > MAX_TIMER ? setTimeout(() => wait(left - MAX_TIMER), MAX_TIMER) : setTimeout(ring, left);
  };
  const clear = () => {
    clearTimeout(timer);
    stopListening?.();
  };
  const ring = () => {
    clear();
    callback();
  };
  const stopListening = signal && onAbort(signal, ring);
  wait(ms);
  return clear;
};
