import { expectTypeOf, test } from 'vitest';
import { type Context, defineEnum, defineFail, type Failure, matchError, type Variants } from 'failure-core';

class Gone extends defineFail('Gone', 'gone') {}
const Port = defineEnum('Port', { Missing: 'none', Range: (port: number) => `${port}` });
type Port = Variants<typeof Port>;
const port = new Port.Missing() as Port;
declare const explained: Context<string, Context<number, Port>> | Gone;
declare const mixed: Context<string, Error> | Port;
declare const replaced: Context<Gone, Port>;
declare const failure: Failure;

test('handlers get their own error and may return different types', () => {
  const outcome = matchError(port, { Missing: () => 'none' as const, Range: (error) => error.data });
  expectTypeOf(outcome).toEqualTypeOf<'none' | number>();
});

test('it stays exhaustive through any context', () => {
  const outcome = matchError(explained, {
    Missing: () => 0,
    Range: (error, original) => {
      expectTypeOf(original).toEqualTypeOf<typeof explained>();
      return error.data;
    },
    Gone: (error) => error.kind,
  });
  expectTypeOf(outcome).toEqualTypeOf<number | 'Gone'>();
});

test('a context whose value is a failure matches as that failure', () => {
  expectTypeOf(matchError(replaced, { Gone: (error) => error })).toEqualTypeOf<Gone>();
});

test('_ gets what is left', () => {
  expectTypeOf(matchError(port, { Missing: () => 0, _: (error) => error.data })).toEqualTypeOf<number>();
  expectTypeOf(matchError(mixed, { Missing: () => 0, Range: (e) => e.data, _: (e) => e })).toEqualTypeOf<
    number | Error
  >();
});

test('an erased error can be matched by any kind', () => {
  expectTypeOf(matchError(failure, { Gone: (error) => error.message, _: () => 0 })).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(matchError(port as unknown, { Gone: (error) => error.kind, _: () => 0 })).toEqualTypeOf<
    'Gone' | number
  >();
});

test('misuse does not compile', () => {
  // @ts-expect-error Range has no handler
  matchError(port, { Missing: () => 0 });
  // @ts-expect-error nor has it under context
  matchError(explained, { Missing: () => 0, Gone: () => 0 });
  // @ts-expect-error a plain Error has no kind, so _ is required
  matchError(mixed, { Missing: () => 0, Range: () => 0 });
  // @ts-expect-error a Failure may be of any kind, so _ is required
  matchError(failure, { Gone: () => 0 });
  // @ts-expect-error a misspelt kind
  matchError(port, { Mising: () => 0, _: () => 0 });
  // @ts-expect-error the context's value hides the kinds beneath it
  matchError(replaced, { Missing: () => 0, Range: () => 0 });
});
