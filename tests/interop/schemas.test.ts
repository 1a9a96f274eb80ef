import { type } from 'arktype';
import { deserialize, InvalidInput, serialize, validate, validateAsync } from 'failure-compat';
import { formatChain, ok, report } from 'failure-core';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

describe.each([
  ['zod', z.object({ id: z.string().transform(Number), tags: z.array(z.object({ 'a b': z.string() })) })],
  [
    'valibot',
    v.object({ id: v.pipe(v.string(), v.transform(Number)), tags: v.array(v.object({ 'a b': v.string() })) }),
  ],
  ['ArkType', type({ id: 'string.numeric.parse', tags: type({ 'a b': 'string' }).array() })],
])('%s', (_, schema) => {
  test('gives the output', async () => {
    const [input, expected] = [{ id: '1', tags: [] }, ok({ id: 1, tags: [] })];
    expect([validate(schema, input), await validateAsync(schema, input)]).toEqual([expected, expected]);
  });

  test('gives each issue, which the report shows with its path, also after the wire', () => {
    const { error } = validate(schema, { id: 1, tags: [{ 'a b': 2 }] });
    expect([error instanceof InvalidInput, error.data.length, typeof error.data[0].message]).toEqual([
      true,
      2,
      'string',
    ]);
    expect(report(error)).toMatch(/^the input is invalid\n {7}- id: .+\n {7}- tags\[0\]\["a b"\]: .+$/);
    const copy = deserialize(JSON.parse(JSON.stringify(serialize(error))), [InvalidInput]).unwrap();
    expect([copy instanceof InvalidInput, report(copy)]).toEqual([true, report(error)]);
  });
});

test('an async schema needs validateAsync', async () => {
  const schema = z.string().refine(async (name) => name !== 'root', 'it is taken');
  expect(() => validate(schema, 'root')).toThrow('use validateAsync');
  expect(formatChain(await validateAsync(schema, 'root').unwrapErr())).toBe(
    'the input is invalid [it is taken]',
  );
});

test('a value that is not a schema is refused', () => {
  expect(() => validate('text', z.string())).toThrow('pass the schema first, then the input');
});

test('validateAsync rejects when its schema throws', async () => {
  const pending = validateAsync(v.pipe(v.string(), v.transform(JSON.parse)), '{');
  await expect(pending).rejects.toThrow(SyntaxError);
});
