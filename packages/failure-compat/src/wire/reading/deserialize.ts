import { downcastRef, err, Failure, ok, type Result } from 'failure-core';
import { type ErrorClass, type Expected, isError } from 'failure-internal';
import { type Limit, paddingNeeded } from '../expansion.ts';
import { decode } from './decode.ts';
import { DeserializeError } from './deserialize-error.ts';
import { prototypesByName } from './prototypes.ts';
import { readPayload } from './read-payload.ts';

/**
 * How much larger than its payload an error may print. This is more than `serialize` allows itself, because payloads
 * from early releases have no padding.
 */
const EXPANSION: Limit = { factor: 256, allowance: 4_000_000 };

type ClassesAdvice = 'pass the error classes in an array';

function open(
  data: unknown,
  holds: 'error' | 'result',
  classes: readonly ErrorClass[],
): Result<Result<unknown>, DeserializeError> {
  const prototypes = prototypesByName(classes);
  try {
    const payload = readPayload(data, holds);
    if (paddingNeeded(payload.root, payload.nodes, EXPANSION) > 0) {
      return err(
        new DeserializeError('too-large', `it would expand to over ${EXPANSION.factor} times its size`),
      );
    }
    const content = decode(payload, prototypes);
    return ok(payload.ok ? ok(content) : err(isError(content) ? content : Failure.from(content)));
  } catch (cause) {
    // Anything else was thrown by a getter or proxy in the input.
    return err(
      downcastRef(cause, DeserializeError) ??
        new DeserializeError('malformed', 'the payload is unreadable', { cause }),
    );
  }
}

/**
 * Rebuilds an error from untrusted data that `serialize` wrote. Errors of the listed classes and enums, and of the
 * built-in error types, are restored as instances of those. Others keep their name, kind, message and data. The shape
 * of an error's `data` is not checked.
 */
export function deserialize(
  data: unknown,
  classes: Expected<readonly ErrorClass[], ClassesAdvice> = [],
): Result<Error, DeserializeError> {
  return open(data, 'error', classes).map((result) => result.unwrapErr());
}

/** Like `deserialize`, for the data from `serializeResult`. A bad payload returns an `Err` of `DeserializeError`. */
export function deserializeResult(
  data: unknown,
  classes: Expected<readonly ErrorClass[], ClassesAdvice> = [],
): Result<unknown> {
  return open(data, 'result', classes).andThen((result) => result);
}
