// Reads the errors directly beneath one error. A "link" is one error in a chain of causes, and a "member" is an error
// that an aggregate lists.
import { hasFailRole } from '../values/guards.ts';
import { read, type Readable } from '../values/properties.ts';
import { FAILURE, roleOf } from '../values/protocol.ts';

/** A sparse array can claim billions of items. */
const MAX_MEMBERS = 1e6;

/** What a `Failure` wraps, or the value itself. */
export const unerased = (value: unknown): unknown =>
  roleOf(value) === FAILURE ? read(value, 'wrapped') : value;

/** The cause of a link. It calls a legacy `cause()` method, and treats `null` as no cause. */
export const causeOf = (link: unknown): unknown => {
  try {
    const cause = (link as Readable)?.cause;
    return (typeof cause === 'function' && !hasFailRole(link) ? cause.call(link) : cause) ?? undefined;
  } catch {
    return undefined;
  }
};

/**
 * The errors that a link aggregates. A `SuppressedError` has two, in the order in which they were thrown, and an error
 * that is a list has its items.
 */
export const membersOf = (link: unknown): unknown[] => {
  try {
    // By name, since compilers that lower `using` throw a plain `Error` that is called this.
    const { name, errors, suppressed, error } = (link ?? {}) as Record<string, unknown>;
    if (name === 'SuppressedError' && !hasFailRole(link)) return [suppressed, error];
    const members = Array.isArray(link) ? link : errors;
    return Array.isArray(members) ? [...(members as unknown[]).slice(0, MAX_MEMBERS)] : [];
  } catch {
    return [];
  }
};
