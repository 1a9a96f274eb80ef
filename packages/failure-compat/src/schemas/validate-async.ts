import { type AsyncResult, asyncResult } from 'failure-core';
import type { Expected, Schema } from 'failure-internal';
import type { InvalidInput } from '../base/invalid-input.ts';
import { type SchemaAdvice, validateAsync as validateLater } from '../base/validate.ts';

/** Like `validate`, for a schema that may be async. It rejects only if the schema itself throws. */
export function validateAsync<T>(
  schema: Expected<Schema<T>, SchemaAdvice>,
  input: unknown,
): AsyncResult<T, InvalidInput> {
  return asyncResult(validateLater(schema, input));
}
