import { LEFT_OUT, read, withoutCredentials } from 'failure-readers';
import { UNREADABLE } from '../format.ts';
import { isAddress, isLeftOut } from './left-out.ts';

/** How far a value is trusted, which depends on who made the object that it is in. What it holds inherits this. */
export interface Scope {
  /** Whether to write the insides of class instances. In a native error they hold half the process. */
  readonly opensInstances: boolean;
  /** Whether the table in left-out.ts applies to fields. */
  readonly leavesOut: boolean;
  /** Whether the addresses in strings lose their credentials. */
  readonly cleansText: boolean;
}

/** A failure's data, or a result's value. */
export const OWN: Scope = { opensInstances: true, leavesOut: false, cleansText: false };
/** The body that a client received. */
export const RECEIVED: Scope = { opensInstances: true, leavesOut: false, cleansText: true };
/** The `data` of a native error, or an instance that holds a stream. */
export const FOREIGN_DATA: Scope = { opensInstances: true, leavesOut: true, cleansText: true };
/** Any other field of a native error. */
export const FOREIGN: Scope = { opensInstances: false, leavesOut: true, cleansText: true };

/** What may travel of the value under a key. */
export function screened(holder: object, key: string, value: unknown, scope: Scope): unknown {
  if (!scope.leavesOut) return value;
  if (isLeftOut(holder, key, value)) return LEFT_OUT;
  const address = read(value, 'href') ?? value;
  if (typeof address !== 'string' || !isAddress(holder, key)) return value;
  return withoutCredentials(address, true).replace(/\?[^]+/, `?${LEFT_OUT}`);
}

/** A field as it may travel. */
export function fieldOf(holder: object, key: string, scope: Scope): unknown {
  try {
    return screened(holder, key, (holder as Record<string, unknown>)[key], scope);
  } catch {
    return UNREADABLE;
  }
}
