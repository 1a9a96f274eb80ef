import { types } from 'node:util';
import { describe, expect, test } from 'vitest';
import { defineEnum, defineFail, Fail } from '../../index.ts';

class Empty extends defineFail('Empty', 'nothing here') {}
class NotFound extends defineFail('NotFound', (data) => `no user ${data.id}`) {}
class Io extends defineFail('Io', (path, cause) => `${path}: ${cause.message}`) {}

describe('defineFail', () => {
  test('makes an Error that is not native, with own and writable properties', () => {
    const failure = new NotFound({ id: 7 });
    expect(failure).toBeInstanceOf(Error);
    expect(failure).toBeInstanceOf(Fail);
    expect(types.isNativeError(failure)).toBe(false);
    const own = (value) => ({ value, writable: true, enumerable: true, configurable: true });
    expect(Object.getOwnPropertyDescriptors(failure)).toEqual({
      name: own('NotFound'),
      kind: own('NotFound'),
      message: own('no user 7'),
      data: own({ id: 7 }),
    });
  });

  test('takes a cause with or without data', () => {
    const cause = new Error('denied');
    expect({ ...new Empty({ cause }) }).toEqual({
      name: 'Empty',
      kind: 'Empty',
      message: 'nothing here',
      cause,
    });
    expect(new NotFound({ id: 1 }, { cause }).cause).toBe(cause);
    expect(new Io('a.txt', { cause }).message).toBe('a.txt: denied');
    expect('cause' in new Empty()).toBe(false);
  });

  test.each([[{ name: 'n', message: 'm', cause: 'c', kind: 'k' }], [[1, 2]], [0], [null]])(
    'keeps %j as given',
    (data) => {
      const Any = defineFail('Any', () => 'text');
      const failure = new Any(data);
      expect(failure.data).toBe(data);
      expect([failure.name, failure.kind, failure.message, failure.cause]).toEqual([
        'Any',
        'Any',
        'text',
        undefined,
      ]);
    },
  );

  test('falls back to the name when the display function throws', () => {
    const failure = new NotFound(null);
    expect([failure.message, failure.data]).toEqual(['NotFound', null]);
  });

  test('owes nothing to the class name', () => {
    class x extends defineFail('Real', 'text') {}
    expect([new x().name, new x().kind, String(new x())]).toEqual(['Real', 'Real', 'Real: text']);
  });
});

describe('defineEnum', () => {
  const Port = defineEnum('Port', { Missing: 'no port', Range: (port) => `${port} is too big` });

  test('makes a class for each variant, and each is an instance of the enum', () => {
    const failure = new Port.Range(70000, { cause: 'why' });
    expect({ ...failure }).toEqual({
      name: 'Port.Range',
      kind: 'Range',
      message: '70000 is too big',
      data: 70000,
      cause: 'why',
    });
    expect([failure instanceof Port, failure instanceof Port.Range, failure instanceof Port.Missing]).toEqual(
      [true, true, false],
    );
    expect(new Empty() instanceof Port).toBe(false);
    expect(new Port.Missing() instanceof defineEnum('Port', { Missing: 'no port' })).toBe(false);
  });

  test('allows variants named like the properties of a function', () => {
    const Field = defineEnum('Field', { name: 'bad name', length: 'too long' });
    expect([new Field.name().name, new Field.length().message]).toEqual(['Field.name', 'too long']);
  });
});
