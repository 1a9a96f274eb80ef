// What redaction on the full entries leaves unchanged.
import { deserialize, deserializeResult, serialize, serializeResult } from 'failure-compat';
import { Context, Fail, ok } from 'failure-core';
import { describe, expect, test } from 'vitest';
import { FOR_LOGS } from './outputs.ts';

const SAID = 'connect to postgres://app:hunter2@db/x failed';
const top = (data, cause) => new Fail('Top', 'top', data, { cause });
describe('what is not a secret stays as it is', () => {
  test.each(['keyword=tea', 'assignee=bob', 'author=ann', 'monkey=1', 'design=flat', 'bypass=cache'])(
    'a query with %s',
    async (query) => {
      const text = `nothing at https://shop.test/search?${query}`;
      const error = new Context(`failed: ${text}`, { cause: new Error(text) });
      for (const print of [FOR_LOGS.serialize, FOR_LOGS['JSON.stringify']]) {
        expect(await print(error)).not.toContain('left out');
      }
    },
  );

  test('a URL that the author wrote, though a native error names it too', () => {
    const data = { url: 'postgres://app:hunter2@db/x' };
    const error = top(data, new Error(SAID));
    expect(JSON.parse(JSON.stringify(error)).data).toEqual(data);
    expect(deserialize(serialize(error)).value.data).toEqual(data);
  });

  test('an instance of a domain class with send and close', () => {
    class Invoice {
      total = 12;
      send() {}
      close() {}
    }
    class Order {
      args = ['gift'];
      invoice = new Invoice();
    }
    const { value } = deserializeResult(serializeResult(ok(new Order())));
    expect(value).toEqual({ args: ['gift'], invoice: { total: 12 } });
  });
});

test('a statement is redacted only where the driver has formatted the arguments into it', () => {
  const fieldsOf = (fields) => serialize(Object.assign(new Error('deadlock'), fields)).nodes[0].fields;
  expect(fieldsOf({ sql: "SET pin = 'hunter2'" })).toEqual({ sql: '[left out]' });
  expect(fieldsOf({ sql: 'SET pin = ?', values: ['hunter2'] })).toEqual({
    sql: 'SET pin = ?',
    values: '[left out]',
  });
});
