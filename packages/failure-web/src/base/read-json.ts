import { attempt, attemptAsync, err, ok, type Result } from 'failure-core/mini';
import {
  type Classes,
  type ClassesArgument,
  hasOnly,
  lineOfIssue,
  read,
  type Schema,
} from 'failure-internal';
import { BadResponse, NoResponse } from './failures.ts';
import { fromResponse } from './from-response.ts';
import { readBody } from './read-body.ts';
import type {
  AnySchema,
  JsonOptions,
  JsonValue,
  Pending,
  Reply,
  ReplyError,
  UnreadReply,
} from './reply-types.ts';
import { answeredBy } from './responses.ts';

type AnyOptions = JsonOptions<Schema<unknown>, Classes>;

/** Without this check, a schema passed in place of the options would be ignored, and nothing would be validated. */
function mistakeIn(options: AnyOptions): string | undefined {
  if (!hasOnly(options, ['schema', 'classes'])) return 'the second argument must be { schema, classes }';
  const isSchema = typeof read(read(options.schema, '~standard'), 'validate') === 'function';
  return isSchema || options.schema === undefined ? undefined : 'schema must be a Standard Schema';
}

async function parse(
  text: string,
  schema: Schema<unknown> | undefined,
): Promise<Result<unknown, BadResponse>> {
  const json = attempt((): unknown => (text ? JSON.parse(text) : undefined)).wrapErr(BadResponse);
  if (!json.ok || !schema) return json;
  const outcome = await schema['~standard'].validate(json.value);
  // The issues themselves may hold the whole body, so only their lines are kept.
  return outcome.issues
    ? err(Object.assign(new BadResponse(), { errors: Array.from(outcome.issues, lineOfIssue) }))
    : ok(outcome.value);
}

/**
 * Does what `fromResponse` does, and then reads the body of a success as JSON and validates it with `schema`. An empty
 * body is `undefined`. A body that is cut off is a `NoResponse`, and one that is not JSON or that the schema rejects is
 * a `BadResponse`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { readJson } from 'failure-web/mini';
 * import { z } from 'zod';
 *
 * const user = await readJson(Response.json({ name: 'root' }), { schema: z.object({ name: z.string() }) });
 * console.log(user.unwrap().name);
 * // root
 * ```
 */
export function readJson<
  R extends UnreadReply,
  S extends AnySchema = undefined,
  C extends ClassesArgument = [],
>(
  response: Pending<R>,
  options?: JsonOptions<S, C>,
): Promise<Result<JsonValue<R, S>, ReplyError<C> | BadResponse>>;
export async function readJson(
  pending: Reply | PromiseLike<Reply>,
  options: AnyOptions = {},
): Promise<Result<unknown>> {
  const mistake = mistakeIn(options);
  const answered = await fromResponse(pending, mistake ? [] : options.classes);
  if (mistake) {
    // The request is already under way, and its connection must not stay open.
    if (answered.ok) await readBody(answered.value);
    throw new TypeError(`readJson: ${mistake}`, answered.ok ? {} : { cause: answered.error });
  }
  if (!answered.ok) return answered;

  const response = answered.value as UnreadReply;
  if (read(response, 'bodyUsed') || typeof read(response, 'text') !== 'function')
    throw new TypeError('readJson needs a Response whose body has not been read');
  const text = await attemptAsync(response.text(), (cause) => new NoResponse({ cause }));
  const value = text.ok ? await parse(text.value, options.schema) : text;
  if (!value.ok) answeredBy(response, value.error);
  return value;
}
