// Defining failures, matching them, and searching their causes.
import { DECLARATIONS } from '../declarations.ts';

/** Enough kinds that the compiler shortens the type in a message, which must not cut off the advice. */
const MANY = [
  'CardDeclined',
  'CardExpired',
  'OutOfStock',
  'AddressUnknown',
  'CouponUsed',
  'CartEmpty',
  'TooHeavy',
];

export default [
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS}
      import { Context, downcastRef, findCause, formatChain, matchError, type Variants } from 'failure-core';
      declare const mixed: NoUser | Context<string, Banned | Variants<typeof PayError>>;
      declare const caught: unknown;
      const Many = defineEnum('CheckoutError', { ${MANY.map((kind) => `${kind}: (data: { orderId: string }) => data.orderId`)} });
      declare const many: Result<number, Context<string, NoUser | Banned | Variants<typeof Many>>>;`,
    mistakes: [
      ["defineFail('Gone');", /Expected 2-3 arguments/],
      ["defineFail('Gone', 404);", /'number'.*'string \| \(\(data/],
      ["defineFail('Gone', { message: 'gone' });", /'message' does not exist.*=> string/],
      ["defineFail('Gone', (id: number) => id);", /=> number'.*=> string/],
      ["defineFail('Gone', async () => 'gone');", /Promise<string>.*=> string/],
      ["defineFail('Gone', 'gone', { status: 404 });", /'status' does not exist/],
      ["defineEnum('Door', { Locked: 423 });", /'number'.*'string \| \(\(data/],
      ["defineEnum('Door', ['Locked', 'Open']);", /'string\[\]'.*Record<string/],
      ["defineEnum('Door', { Locked: 'locked' }, { help: { Lockd: 'use the key' } });", /Lockd/],
      ['new NoUser();', /Expected 1-2 arguments/],
      ["new NoUser('seven');", /'string'.*'number'/],
      ['NoUser(7);', /Did you mean to include 'new'/],
      ["new Banned('for spam');", /"for spam".*FailOptions/],
      ['new PayError();', /abstract class/],
      ['new PayError.Decline();', /Did you mean 'Declined'/],
      ['let failure: PayError;', /'PayError' refers to a value/],
      ["error.kind === 'Baned';", /"Baned"/],
      ["new Context('could not load', 'no user');", /"no user".*FailOptions/],
      ['matchError(error, { NoUser: () => 1 });', /add a handler for Banned/],
      ['matchError(error, { NoUser: ({ data }) => data });', /add a handler for Banned/],
      ['matchError(error, {});', /add a handler for NoUser/],
      [
        'matchError(mixed, { NoUser: () => 1, Banned: () => 2, Declined: () => 3 });',
        /add a handler for TooMuch/,
      ],
      [
        `matchError(many.unwrapErr(), { ${MANY.map((kind) => `${kind}: () => 1`)}, NoUser: () => 2 });`,
        /add a handler for Banned/,
      ],
      ["many.catchKind('CartEmpty', () => { return 1; });", /return a Result/],
      ["many.catchKind('CartEmty', () => ok(1));", /"CartEmty"/],
      ['many.orElse(() => { return 1; });', /return a Result/],
      ['many.wrapErr(NoUser);', /its data as a second argument/],
      ['matchError(caught, { NoUser: () => 1 });', /add a handler for _/],
      ['matchError(error, { NoUser: () => 1, Baned: () => 2 });', /Baned is not a kind/],
      ['matchError(error, { Baned: () => 2, _: () => 1 });', /Baned is not a kind/],
      ['matchError(mixed, { Context: () => 2, _: () => 1 });', /Context is not a kind/],
      ['matchError(mixed, { PayError: () => 2, _: () => 1 });', /PayError is not a kind/],
      ['matchError(error, { NoUser: 404, Banned: 403 });', /'number'.*\(error: NoUser/],
      ['matchError(result, { NoUser: () => 1, Banned: () => 2 });', /pass the error, not the Result/],
      ['matchError(promisedResult, { NoUser: () => 1, Banned: () => 2 });', /pass the error, not the Result/],
      ['matchError(error, () => 1);', /add a handler for/],
      ['matchError(error);', /Expected 2 arguments/],
      ['downcastRef(caught, new Banned());', /pass an error class/],
      ["downcastRef(caught, 'Banned');", /pass an error class/],
      ['downcastRef(caught, NoUser).data;', /possibly 'undefined'/],
      ["findCause(caught, 'NoUser');", /pass a class/],
      ['findCause(caught, new Banned());', /pass a class/],
      ['findCause(caught, NoUser, Banned);', /Expected 2 arguments, but got 3/],
      ['findCause(NoUser, caught);', /pass a class/],
      ["findCause(caught, (link: Error) => link.name === 'NoUser');", /whose parameter is unknown/],
      ['const found: NoUser | undefined = findCause(caught, () => true);', /'unknown'/],
      ['formatChain();', /Expected 1 arguments/],
    ],
  },
  {
    entries: ['full'],
    setup: `${DECLARATIONS}
      import { AggregateFail, Backtrace, errMsg, Failure, type Fallible, report, setBacktraceProvider } from 'failure-core';`,
    mistakes: [
      ["new Failure('could not load');", /Constructor of class 'Failure' is private/],
      ['Failure.from(error).downcast(new Banned());', /pass an error class/],
      ['(): Fallible<number> => result;', /Result<number, \w+ \| \w+>.*Fallible<number>/],
      ['errMsg();', /Expected 1 arguments/],
      ['new AggregateFail(error);', /\w+ \| \w+.*\[\]/],
      ['report(error, { colour: true });', /Expected 1 arguments/],
      ['setBacktraceProvider(Backtrace.capture);', /BacktraceProvider/],
    ],
  },
];
