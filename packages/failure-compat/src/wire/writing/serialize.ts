import type { Result } from 'failure-core';
import { Encoder } from './encode.ts';
import { fit } from './fit.ts';
import { OWN } from './scope.ts';
import { type Serialized, VERSION } from '../format.ts';

/** The second argument of `serialize` and `serializeResult`. */
export interface SerializeOptions {
  /** Whether to send backtraces and native stacks, which name files and functions. The default is no. */
  readonly backtrace?: boolean | undefined;
  /** The only fields of a native error to send, beside its name, message, stack, cause and members. */
  readonly fields?: readonly string[] | undefined;
}

function listedFields(options: SerializeOptions | undefined): readonly string[] | undefined {
  const fields: unknown = options?.fields;
  if (fields === undefined) return undefined;
  if (Array.isArray(fields) && fields.every((name) => typeof name === 'string')) return fields;
  throw new TypeError("fields must be a list of names, such as ['code', 'status']");
}

function encode(
  key: 'value' | 'error',
  content: unknown,
  options: SerializeOptions | undefined,
  side?: { ok: boolean },
) {
  const encoder = new Encoder(content, options?.backtrace === true, listedFields(options));
  const root = encoder.value(content, OWN);
  const body = encoder.finish();
  if (encoder.isShared) fit(root, body.nodes);
  return { format: 'failure' as const, version: VERSION, ...side, [key]: root, ...body };
}

/**
 * Any error as versioned, JSON-safe data, with its causes, data and native fields. No error makes it throw.
 *
 * @example
 * ```ts
 * import { deserialize, serialize } from 'failure-compat';
 * import { defineFail, formatChain } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const line = JSON.stringify(serialize(new NoUser(7).context('could not log in')));
 * console.log(formatChain(deserialize(JSON.parse(line), [NoUser]).unwrap()));
 * // could not log in: no user 7
 * ```
 */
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
