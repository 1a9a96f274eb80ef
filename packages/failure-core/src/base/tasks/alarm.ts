// Waiting for a time or an abort, with nothing left behind.
import type { Signal } from './signal-types.ts';

// ES2022 has no timers, but every runtime does.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer fires at once if its time does not fit in 32 bits. */
const MAX_TIMER = 0x7fffffff;

type Shared = [callbacks: Set<() => void>, listener: () => void];

/** Node 20 warns at eleven listeners on a signal, so all the work that waits on one shares a listener. */
const listeners = /* @__PURE__ */ new WeakMap<Signal, Shared>();

/** Calls back when a signal aborts. It returns a function that removes the callback. */
export const onAbort = (signal: Signal, callback: () => void): (() => void) => {
  // The listener must not use its `this`, which is not the signal on Workers with a compatibility date before 2025-08-01.
  const [callbacks, listener]: Shared = listeners.get(signal) ?? [
    new Set(),
    () => callbacks.forEach((one) => one()),
  ];
  listeners.set(signal, [callbacks.add(callback), listener]);
  // A listener that is already there is not added again.
  signal.addEventListener('abort', listener);
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) signal.removeEventListener('abort', listener);
  };
};

/** Calls back once, after a time or as soon as a signal aborts. It returns a function that cancels this. */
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
