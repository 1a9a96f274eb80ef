// `runMain` and `shutdownSignal`.
import { DECLARATIONS } from '../declarations.ts';

export default [
  {
    entries: ['full'],
    setup: `${DECLARATIONS}
      import { type Context, runMain, shutdownSignal, type Variants } from 'failure-node';
      declare function main(): Promise<Result<void, NoUser | Context<string, Banned | Variants<typeof PayError>>>>;`,
    mistakes: [
      ['runMain(main());', /a function, not its result/],
      ['runMain(main(), { exitCode: { NoUser: 2 } });', /a function, not its result/],
      ['runMain(() => 2);', /return a Result or nothing/],
      ['runMain(async () => 2);', /return a Result or nothing/],
      ['runMain(async () => 2, { exitCode: {} });', /return a Result or nothing/],
      ['runMain(() => new Banned());', /return a Result or nothing/],
      ['runMain(find);', /\(id: number\).*'\(\) =>/],
      [
        'runMain(main, { exitCode: { Baned: 2 } });',
        /'Baned' does not exist.*Did you mean to write 'Banned'/,
      ],
      ['runMain(main, { exitCode: { NoUser: 2, Declined: 3, Context: 4 } });', /'Context' does not exist/],
      ['runMain(main, { exitCode: { Banned: 2, TooMuch: 3, PayError: 4 } });', /'PayError' does not exist/],
      ["runMain(main, { exitCode: { NoUser: '2' } });", /'string'.*'number'/],
      ['runMain(main, { exitCode: 2 });', /'number'.*ExitCodes/],
      ['runMain(main, { exitCodes: { NoUser: 2 } });', /Did you mean to write 'exitCode'/],
      ["runMain(main, { format: 'short' });", /'string'.*\(error: /],
      ['runMain(main, { format: async (cause) => cause.message });', /=> Promise<.*=> string/],
      ["fetch('/users', { signal: shutdownSignal });", /\(\) => .*AbortSignal/],
    ],
  },
];
