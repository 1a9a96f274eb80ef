import { defineEnum, defineFail, type DefineOptions } from 'failure-core';
import { expectTypeOf, test } from 'vitest';

test('a help function is given the data', () => {
  defineFail('A', (id: number) => `a ${id}`, {
    help: (id) => (expectTypeOf(id).toEqualTypeOf<number>(), 'b'),
  });
  defineEnum('E', { A: (id: number) => `a ${id}`, B: 'b' }, { help: { A: (id) => id.toFixed(), B: 'b' } });
  // @ts-expect-error there is no such variant
  defineEnum('E', { A: 'a' }, { help: { C: 'c' } });
  // @ts-expect-error the data is a number
  defineFail('A', (id: number) => `a ${id}`, { help: (id: string) => id });
});

test('a subclass may have a help of any type, and shared options fit both functions', () => {
  const options: DefineOptions = { backtrace: false };
  class Own extends defineFail('Own', 'own', options) {
    help = 42;
  }
  defineEnum('E', { A: 'a' }, options);
  expectTypeOf(new Own().help).toEqualTypeOf<number>();
});
