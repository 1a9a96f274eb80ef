import { withoutSecrets } from './secrets.ts';
import { UNREADABLE } from '../format.ts';

/** How far a value is trusted, which depends on who put it where it is. What it holds inherits this. */
export interface Scope {
  /** Whether to write the insides of class instances. A socket or a request holds half the process. */
  readonly opensInstances: boolean;
  /** Whether to leave out credentials, headers and requests. */
  readonly hidesSecrets: boolean;
}

/** A failure's data, or a result's value. */
export const OWN: Scope = { opensInstances: true, hidesSecrets: false };
/** The `data` of a native error, or an HTTP client's response among our own data. */
export const FOREIGN_DATA: Scope = { opensInstances: true, hidesSecrets: true };
/** Any other field of a native error. */
export const FOREIGN: Scope = { opensInstances: false, hidesSecrets: true };

/** A field as it may travel. */
export function fieldOf(holder: object, key: string, scope: Scope): unknown {
  try {
    const value = (holder as Record<string, unknown>)[key];
    return scope.hidesSecrets ? withoutSecrets(holder, key, value) : value;
  } catch {
    return UNREADABLE;
  }
}
