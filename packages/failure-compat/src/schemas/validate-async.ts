import { type AsyncResult, asyncResult } from 'failure-core';
import type { Schema } from 'failure-internal';
import type { InvalidInput } from '../base/invalid-input.ts';
import { validateAsync as validateLater } from '../base/validate.ts';

/** As `validate`, for a schema that may be async. It rejects only if the schema itself throws. */
export function validateAsync<T>(schema: Schema<T>, input: unknown): AsyncResult<T, InvalidInput> {
  return asyncResult(validateLater(schema, input));
}
