import type { Result } from 'failure-core';
import type { Expected } from 'failure-internal';
import { Encoder } from './encode.ts';
import { fit } from './fit.ts';
import { OWN } from './scope.ts';
import { type Serialized, VERSION } from '../format.ts';

/** The second argument of `serialize` and `serializeResult`. */
export interface SerializeOptions {
  /** Whether to include backtraces and native stacks, which reveal file and function names. The default is `false`. */
  readonly backtrace?: boolean | undefined;
  /** The only fields of a native error to include, besides its name, message, stack, cause and members. */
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
 * Converts any error to versioned, JSON-safe data, with its causes, data and native fields. It does not throw, whatever
 * the error is.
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

/** Like `serialize`, for a `Result`. The value of an `Ok` may hold anything that a failure's data may. */
export function serializeResult(
  result: Expected<
    Result<unknown, unknown>,
    'pass a Result: await a promise first, and use serialize for an error'
  >,
  options?: SerializeOptions,
): Serialized {
  // The method and not the `ok` property, so that a forgotten `await` is a TypeError and not a false `Err`.
  return result.isOk()
    ? encode('value', result.value, options, { ok: true })
    : encode('error', result.error, options, { ok: false });
}
