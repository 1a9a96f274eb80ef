import { err, ok, type Result } from 'failure-core/mini';
import type { Expected, Issue, Schema, SchemaOutcome } from 'failure-internal';
import { InvalidInput } from './invalid-input.ts';

export type SchemaAdvice = 'pass a Standard Schema first, and then the input';

const standardOf = (schema: Schema<unknown>) => {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new TypeError('expected a Standard Schema: pass the schema first, then the input');
  }
  return schema['~standard'];
};

const refusal = (issues: readonly Issue[], boundary: object): InvalidInput => {
  const options = { cause: undefined, boundary };
  return new InvalidInput(issues, options);
};

/**
 * Validates input with a Standard Schema, such as one from zod, valibot or ArkType. Returns the schema's output, or an
 * `InvalidInput` error.
 *
 * @example
 * ```ts
 * import { validate } from 'failure-compat/mini';
 * import { formatChain } from 'failure-core/mini';
 * import { z } from 'zod';
 *
 * const order = z.object({ count: z.number().min(1, 'order at least one') });
 * console.log(formatChain(validate(order, { count: 0 }).unwrapErr()));
 * // the input is invalid [count: order at least one]
 * ```
 */
export function validate<T>(
  schema: Expected<Schema<T>, SchemaAdvice>,
  input: unknown,
): Result<T, InvalidInput> {
  const outcome = standardOf(schema).validate(input);
  if ('then' in outcome) {
    // The mistake is reported here, so a rejection must not be reported again.
    outcome.then(undefined, () => {});
    throw new TypeError('the schema is async, or threw: use validateAsync');
  }
  return outcome.issues ? err(refusal(outcome.issues, validate)) : ok(outcome.value as T);
}

/** Like `validate`, for a schema that may be async. It rejects only if the schema itself throws. */
export function validateAsync<T>(
  schema: Expected<Schema<T>, SchemaAdvice>,
  input: unknown,
): Promise<Result<T, InvalidInput>> {
  const finish = (outcome: SchemaOutcome): Result<T, InvalidInput> =>
    outcome.issues ? err(refusal(outcome.issues, finish)) : ok(outcome.value as T);
  const standard = standardOf(schema);
  return new Promise<SchemaOutcome>((resolve) => resolve(standard.validate(input))).then(finish);
}
