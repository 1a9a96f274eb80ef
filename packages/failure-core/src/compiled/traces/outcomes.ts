// Tells results and their promises from whatever else a function returns, without running any code of that value.
import { isObject } from '../../base/values/guards.ts';
import { RESULT } from '../../base/values/protocol.ts';
import { err } from '../../index.ts';
import type { AnyResult } from '../yields.ts';

const Result = /* @__PURE__ */ (() => err(0).constructor)();

/** Whether a value is an `Ok` of this copy. It is apart from `kindOf`, so that V8 inlines it on the happy path. */
export const isOwnOk = (value: unknown): boolean => {
  try {
    return value instanceof Result && (value as AnyResult).ok;
  } catch {
    return false; // A revoked proxy.
  }
};

/**
 * Which kind of outcome a value is. It uses `hasOwn` before each read, because the prototype of an RPC client may be a
 * proxy that has every property.
 */
export const kindOf = (value: unknown): 'result' | 'asyncResult' | 'promise' | undefined => {
  if (!isObject(value)) return undefined;
  try {
    if (value instanceof Result) return 'result';
    const prototype = Object.getPrototypeOf(value) as Record<string, unknown>;
    // A subclass, or a promise with a `then` of its own, may start its work in `then`, as a query does.
    if (prototype === (Promise.prototype as object))
      return Object.hasOwn(value, 'then') ? undefined : 'promise';
    if (Object.hasOwn(prototype, '~then')) return 'asyncResult';
    return Object.hasOwn(prototype, '~role') && prototype['~role'] === RESULT ? 'result' : undefined;
  } catch {
    return undefined; // A revoked proxy, or an object with no prototype.
  }
};

export type AnyErr = AnyResult & { readonly ok: false };

/** The value, if it is an `Err`. */
export const errOf = (value: unknown): AnyErr | undefined =>
  kindOf(value) === 'result' && !(value as AnyResult).ok ? (value as AnyErr) : undefined;

/**
 * Calls back if a promise settles with an `Err`. Adding a listener marks a rejection as handled, so use this only on a
 * promise that is about to be awaited anyway.
 */
export const onErr = (outcome: unknown, callback: (failed: AnyErr) => void): void => {
  const kind = kindOf(outcome);
  if (kind !== 'asyncResult' && kind !== 'promise') return;
  const listener = (settled: unknown) => {
    const failed = errOf(settled);
    if (failed) callback(failed);
  };
  (outcome as Record<string, (...handlers: unknown[]) => void>)[kind === 'promise' ? 'then' : '~then']?.(
    listener,
    () => {},
  );
};
