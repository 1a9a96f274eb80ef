import { type AsyncResult, asyncResult, err, Fail, type FailOptions, ok, type Result } from 'failure-core';

/** One thing that is wrong with an input, as the schema's library wrote it. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Outcome<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of the Standard Schema interface that running one needs. */
interface Schema<T> {
  readonly '~standard': {
    readonly validate: (input: unknown) => Outcome<unknown> | Promise<Outcome<unknown>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** A path as code would write it, such as `items[0].name`. */
function pathOf({ path = [] }: Issue): string {
  const steps = Array.from(path, (step) => {
    const key = typeof step === 'object' && step !== null ? step.key : step;
    if (typeof key !== 'string') return `[${String(key)}]`;
    return /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** Input that a schema refused. `data` holds the issues, and `report` shows each with its path. */
export class InvalidInput extends Fail<'InvalidInput', readonly Issue[]> {
  /** Each issue as a line of text, which makes this an aggregate to every reader. */
  declare readonly errors: readonly string[];

  constructor(issues: readonly Issue[], options?: FailOptions) {
    super('InvalidInput', 'the input is invalid', issues, options);
    this.errors = Array.from(issues, (issue) => [pathOf(issue), issue.message].filter(Boolean).join(': '));
  }
}

function standardOf(schema: Schema<unknown>) {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new TypeError('the first argument is no Standard Schema: pass the schema, then the input');
  }
  return schema['~standard'];
}

function refusal(issues: readonly Issue[], boundary: object): InvalidInput {
  const options = { cause: undefined, boundary };
  // The copy is a plain array, whatever subclass the library uses.
  return new InvalidInput([...issues], options);
}

/**
 * Runs a Standard Schema, such as zod's, valibot's or ArkType's, and gives its output or an `InvalidInput`.
 *
 * @example
 * ```ts
 * import { validate } from 'failure-compat';
 * import { formatChain } from 'failure-core';
 * import { z } from 'zod';
 *
 * const order = z.object({ count: z.number().min(1, 'order at least one') });
 * console.log(formatChain(validate(order, { count: 0 }).unwrapErr()));
 * // the input is invalid [count: order at least one]
 * ```
 */
export function validate<T>(schema: Schema<T>, input: unknown): Result<T, InvalidInput> {
  const outcome = standardOf(schema).validate(input);
  if ('then' in outcome) {
    // The mistake is reported here, so a rejection must not be reported again.
    outcome.then(undefined, () => {});
    throw new TypeError('the schema is async, or threw: use validateAsync');
  }
  return outcome.issues ? err(refusal(outcome.issues, validate)) : ok(outcome.value as T);
}

/** As `validate`, for a schema that may be async. It rejects only if the schema itself throws. */
export function validateAsync<T>(schema: Schema<T>, input: unknown): AsyncResult<T, InvalidInput> {
  const finish = (outcome: Outcome<unknown>): Result<T, InvalidInput> =>
    outcome.issues ? err(refusal(outcome.issues, finish)) : ok(outcome.value as T);
  const standard = standardOf(schema);
  return asyncResult(
    new Promise<Outcome<unknown>>((resolve) => resolve(standard.validate(input))).then(finish),
  );
}
