import { read } from 'failure-internal';
import { REDACTED, withoutCredentials } from 'failure-internal/full';
import { UNREADABLE } from '../format.ts';
import { isUrlField, isRedacted } from './redacted-fields.ts';

/** How far a value is trusted, which depends on who made the object that it is in. What it holds inherits this. */
export interface Scope {
  /**
   * Whether to write the fields of class instances. In a native error they can lead, through a socket, to most objects
   * in the process.
   */
  readonly opensInstances: boolean;
  /** Whether the table in redacted-fields.ts applies to fields. */
  readonly redactsFields: boolean;
  /** Whether the URLs in strings lose their credentials. */
  readonly redactsUrls: boolean;
}

/** A failure's data, or a result's value. */
export const OWN: Scope = { opensInstances: true, redactsFields: false, redactsUrls: false };
/** The body that a client received. */
export const RECEIVED: Scope = { opensInstances: true, redactsFields: false, redactsUrls: true };
/** The `data` of a native error, or an instance that holds a stream. */
export const FOREIGN_DATA: Scope = { opensInstances: true, redactsFields: true, redactsUrls: true };
/** Any other field of a native error. */
export const FOREIGN: Scope = { opensInstances: false, redactsFields: true, redactsUrls: true };

/** What may be sent of the value under a key. */
export function screened(holder: object, key: string, value: unknown, scope: Scope): unknown {
  if (!scope.redactsFields) return value;
  if (isRedacted(holder, key, value)) return REDACTED;
  const url = read(value, 'href') ?? value;
  if (typeof url !== 'string' || !isUrlField(holder, key)) return value;
  return withoutCredentials(url, true).replace(/\?[^]+/, `?${REDACTED}`);
}

/** A field as it may be sent. */
export function fieldOf(holder: object, key: string, scope: Scope): unknown {
  try {
    return screened(holder, key, (holder as Record<string, unknown>)[key], scope);
  } catch {
    return UNREADABLE;
  }
}
