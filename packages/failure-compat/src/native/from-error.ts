import { AggregateFail, type Fail, Failure, isFail } from 'failure-core';
import { causeOf, read, readText, walk } from 'failure-internal';
import { membersOf } from 'failure-internal/full';
import { define, isSuppressed, keysOf, nativeTypeOf, RESERVED_FIELDS } from './errors.ts';
import { originalOf } from './original.ts';

/** The errors of nested `SuppressedError`s, in the order in which they were thrown. */
function suppressedErrors(error: unknown): unknown[] {
  const latestFirst: unknown[] = [];
  walk(error, (link, holder) => {
    latestFirst.push(isSuppressed(link) ? read(link, 'error') : holder);
    return isSuppressed(link) ? [read(link, 'suppressed')] : [];
  });
  return latestFirst.reverse();
}

function toAggregate(error: unknown, members: unknown[], skipped: string[]): AggregateFail {
  const options = { cause: originalOf(causeOf(error)), boundary: fromError };
  const aggregate = new AggregateFail(members.map(originalOf), options);
  aggregate.message = readText(error, 'message') || aggregate.message;
  for (const key of keysOf(error)) {
    if (!(key in aggregate) && ![...RESERVED_FIELDS, ...skipped].includes(key))
      define(aggregate, key, read(error, key));
  }
  return aggregate;
}

/**
 * Converts any caught value to a failure. An error from `toError` becomes the original failure again, an
 * `AggregateError` or `SuppressedError` becomes an `AggregateFail`, and anything else becomes a `Failure`.
 */
export function fromError(error: unknown): Fail {
  const original = originalOf(error);
  if (original !== error && isFail(original)) return original;
  if (isFail(original) && 'asFail' in original) return original;

  // Each call is assigned and not returned directly. JavaScriptCore drops the frame of a function that makes a tail
  // call, and the backtrace has to start above this frame.
  let failure;
  if (isSuppressed(original)) {
    failure = toAggregate(original, suppressedErrors(original), ['error', 'suppressed']);
  } else if (nativeTypeOf(original) === 'AggregateError') {
    failure = toAggregate(original, membersOf(original), []);
  } else {
    failure = Failure['~from'](original, fromError);
  }
  return failure;
}
