import { expectTypeOf, test } from 'vitest';
import { defineEnum, defineFail, downcastRef, Fail, findCause, type Variants } from 'failure-core';

class Empty extends defineFail('Empty', 'empty') {}
class Blank extends defineFail('Blank', 'blank') {}
class NotFound extends defineFail('NotFound', (data: { id: number }) => `no ${data.id}`) {}
class Io extends defineFail('Io', (path: string, cause: Error) => `${path}: ${cause.message}`) {}
const Port = defineEnum('Port', { Missing: 'none', Range: (port: number) => `${port}` });
type Port = Variants<typeof Port>;

test('kind is a literal, and data and cause are typed', () => {
  expectTypeOf(new Empty().kind).toEqualTypeOf<'Empty'>();
  expectTypeOf(new NotFound({ id: 1 }).data).toEqualTypeOf<{ id: number }>();
  expectTypeOf(new Io('a', { cause: new Error() }).cause).toEqualTypeOf<Error>();
  expectTypeOf(new Empty({ cause: 1 })).toExtend<Error>();
});

test('two failures with no fields stay distinct', () => {
  expectTypeOf<Empty>().not.toExtend<Blank>();
  expectTypeOf([new Empty(), new Blank()]).toEqualTypeOf<(Empty | Blank)[]>();
});

test('switch and instanceof narrow an enum', () => {
  const error = new Port.Missing() as Port;
  expectTypeOf(error.kind).toEqualTypeOf<'Missing' | 'Range'>();
  if (error.kind === 'Range') expectTypeOf(error.data).toEqualTypeOf<number>();
  const thrown: unknown = error;
  if (thrown instanceof Port) expectTypeOf(thrown).toEqualTypeOf<Port>();
  if (thrown instanceof Port.Range) expectTypeOf(thrown.data).toEqualTypeOf<number>();
});

test('downcasts are typed', () => {
  expectTypeOf(downcastRef(0, NotFound)).toEqualTypeOf<NotFound | undefined>();
  expectTypeOf(downcastRef(0, Port)).toEqualTypeOf<Port | undefined>();
  expectTypeOf(findCause(0, TypeError)).toEqualTypeOf<TypeError | undefined>();
  expectTypeOf(findCause(0, Port.Range)?.data).toEqualTypeOf<number | undefined>();
  expectTypeOf(findCause(0, (link) => link instanceof Empty)).toEqualTypeOf<Empty | undefined>();
  expectTypeOf(findCause(0, (link) => String(link).length > 1)).toEqualTypeOf<unknown>();
});

test('a hand-written failure can be generic', () => {
  class Invalid<T> extends Fail<'Invalid', T> {
    constructor(value: T) {
      super('Invalid', 'invalid', value);
    }
  }
  expectTypeOf(new Invalid(1).data).toEqualTypeOf<number>();
});

test('misuse does not compile', () => {
  // @ts-expect-error the data is required
  new NotFound();
  // @ts-expect-error the data has the wrong type
  new NotFound({ id: '1' });
  // @ts-expect-error this failure takes no data
  new Empty({ id: 1 });
  // @ts-expect-error the cause is required
  new Io('a');
  // @ts-expect-error the cause has the wrong type
  new Io('a', { cause: 'text' });
  // @ts-expect-error an enum is not built, its variants are
  new Port();
  // @ts-expect-error no such variant
  new Port.Other();
  // @ts-expect-error a display function gives text
  defineFail('Bad', (count: number) => count);
  // @ts-expect-error data is not copied onto the failure
  void new NotFound({ id: 1 }).id;
});
