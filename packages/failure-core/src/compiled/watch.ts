// Records places for a result that has yet to come. A listener on its promise would count as handling a rejection,
// and a promise of our own would be another object. So the places wait on the promise, and its maker tells us.
import { err } from 'failure-core';
import { type Readable, RESULT } from 'failure-internal';
import type { AnyResult } from './steps.ts';
import { type Place, store } from './store.ts';
import { isObject, record, type Route } from './trace.ts';

const Result = /* @__PURE__ */ (() => err(0).constructor)();

/** Whether a value is an `Ok` of this copy. It is apart from `kindOf`, so that V8 inlines it on the happy path. */
export const isOwnOk = (value: unknown): boolean => {
  try {
    return value instanceof Result && (value as AnyResult).ok;
  } catch {
    return false; // A revoked proxy.
  }
};

/** What a value is to us. It reads no property of the value, so none of its getters runs. */
export const kindOf = (value: unknown): 'result' | 'ours' | 'promise' | undefined => {
  if (!isObject(value)) return undefined;
  try {
    if (value instanceof Result) return 'result';
    const prototype = Object.getPrototypeOf(value) as Readable;
    // No subclass, since one may start its work in `then`, as a query does.
    if (prototype === (Promise.prototype as object)) return 'promise';
    if (prototype?.['~then']) return 'ours';
    return prototype?.['~role'] === RESULT ? 'result' : undefined;
  } catch {
    return undefined; // A revoked proxy.
  }
};

type Failed = AnyResult & { readonly ok: false };

export const failedOf = (value: unknown): Failed | undefined =>
  kindOf(value) === 'result' && !(value as AnyResult).ok ? (value as Failed) : undefined;

/**
 * Calls back if a promise gives an `Err`. It is only for one that another promise is about to take on, which handles
 * its rejection in any case.
 */
export const onErr = (outcome: unknown, hear: (failed: Failed) => void): void => {
  const kind = kindOf(outcome);
  if (kind !== 'ours' && kind !== 'promise') return;
  const listener = (settled: unknown) => {
    const failed = failedOf(settled);
    if (failed) hear(failed);
  };
  (outcome as Record<string, (...handlers: unknown[]) => void>)[kind === 'ours' ? '~then' : 'then']?.(
    listener,
    () => {},
  );
};

interface Hop {
  readonly route: Route;
  readonly place: Place;
  readonly since: number;
}

/** The functions that a promise has come back through, while it is pending. */
export class Watch {
  private hops: Hop[] | undefined;
  /** When the last function returned it. */
  private time: number | undefined;
  private failed: Failed | undefined;

  add(route: Route, place: Place, since: number): void {
    if (this.failed) return record(this.failed.error, route, place, since);
    // A promise that is older than this call has several callers, and one error cannot show all their routes.
    if (this.time !== undefined && this.time <= since) {
      this.time = 0;
      this.hops = this.hops?.slice(0, 1);
      return;
    }
    this.time = ++store.clock;
    if (this.hops) this.hops.push({ route, place, since });
    else this.hops = [{ route, place, since }];
  }

  fail(result: Failed): void {
    this.failed = result;
    for (const { route, place, since } of this.hops ?? []) record(result.error, route, place, since);
  }
}

export const watchOf = (promise: object): Watch => {
  let watch = store.notes.get(promise) as Watch | undefined;
  if (!watch?.add) store.notes.set(promise, (watch = new Watch()));
  return watch;
};
