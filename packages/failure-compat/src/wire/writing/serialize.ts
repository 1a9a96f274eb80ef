import type { Result } from 'failure-core';
import { Encoder } from './encode.ts';
import { fit } from './fit.ts';
import { OWN } from './scope.ts';
import { type Serialized, VERSION } from '../format.ts';

/** The second argument of `serialize` and `serializeResult`. */
export interface SerializeOptions {
  /** Whether to send backtraces and native stacks, which name files and functions. The default is no. */
  readonly backtrace?: boolean | undefined;
}

function encode(
  key: 'value' | 'error',
  content: unknown,
  options: SerializeOptions | undefined,
  side?: { ok: boolean },
) {
  const encoder = new Encoder(options?.backtrace === true);
  const root = encoder.value(content, OWN);
  const body = encoder.finish();
  if (encoder.isShared) fit(root, body.nodes);
  return { format: 'failure' as const, version: VERSION, ...side, [key]: root, ...body };
}

/** Any error as versioned, JSON-safe data, with its causes, data and native fields. Never throws. */
export function serialize(error: unknown, options?: SerializeOptions): Serialized {
  return encode('error', error, options);
}

/** As `serialize`, for either side of a `Result`. The value may hold whatever a failure's data may. */
export function serializeResult(result: Result<unknown, unknown>, options?: SerializeOptions): Serialized {
  // The method and not the `ok` property, so that a forgotten `await` is a TypeError and not a false `Err`.
  return result.isOk()
    ? encode('value', result.value, options, { ok: true })
    : encode('error', result.error, options, { ok: false });
}
