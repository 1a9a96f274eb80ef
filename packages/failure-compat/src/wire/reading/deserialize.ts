import { downcastRef, err, Failure, ok, type Result } from 'failure-core';
import { type ErrorClass, isError } from 'failure-internal';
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
 * Rebuilds an error from untrusted data. The listed classes and enums, and the built-in error types, come
 * back as themselves. Others keep their name, kind, message and data. The shape of `data` is not checked.
 */
export function deserialize(
  data: unknown,
  classes: readonly ErrorClass[] = [],
): Result<Error, DeserializeError> {
  return open(data, 'error', classes).map((result) => result.unwrapErr());
}

/** Rebuilds a `Result` as `deserialize` does an error. A bad payload is an `Err` of `DeserializeError`. */
export function deserializeResult(data: unknown, classes: readonly ErrorClass[] = []): Result<unknown> {
  return open(data, 'result', classes).andThen((result) => result);
}
