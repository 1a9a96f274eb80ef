import { defineFail, type InContext, type ResponseOptions, toResponse } from 'failure-web';
import { expectTypeOf, test } from 'vitest';

class NoUser extends defineFail('NoUser', 'no user') {}
class BadId extends defineFail('BadId', 'bad id') {}
declare const known: InContext<NoUser | BadId>;
declare const open: NoUser | Error;
declare const options: ResponseOptions;

test('a table is as exhaustive as matchError', () => {
  expectTypeOf(
    toResponse(known, { status: { NoUser: 404, BadId: 400 }, expose: ['data'] }),
  ).toEqualTypeOf<Response>();
  toResponse(known, { status: { NoUser: 404, _: 500 } });
  toResponse(open, options);
  // @ts-expect-error BadId has no status
  toResponse(known, { status: { NoUser: 404 } });
  // @ts-expect-error the kind is misspelt
  toResponse(known, { status: { NoUsr: 404, _: 500 } });
  // @ts-expect-error a native error needs `_`
  toResponse(open, { status: { NoUser: 404 } });
});
