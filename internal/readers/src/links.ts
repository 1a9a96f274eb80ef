// One step from an error to those beneath it.
import { hasFailRole } from './guards.ts';
import { read, type Readable } from './properties.ts';
import { FAILURE, roleOf } from './role.ts';

/** Where every walk stops. A getter can invent a new cause on each read, which no cycle check notices. */
export const MAX_LINKS = 1e6;

/** What a `Failure` wraps, or the value itself. */
export const unerased = (value: unknown): unknown =>
  roleOf(value) === FAILURE ? read(value, 'wrapped') : value;

/** The cause of a link, following a legacy `cause()` method. A `null` cause is no cause. */
export const causeOf = (link: unknown): unknown => {
  try {
    const cause = (link as Readable)?.cause;
    return (typeof cause === 'function' && !hasFailRole(link) ? cause.call(link) : cause) ?? undefined;
  } catch {
    return undefined;
  }
};

/** The errors that a link aggregates. */
export const membersOf = (link: unknown): unknown[] => {
  try {
    const errors = (link as Readable)?.errors;
    return Array.isArray(errors) ? [...(errors as unknown[]).slice(0, MAX_LINKS)] : [];
  } catch {
    return [];
  }
};
