import { DECLARATIONS } from '../declarations.ts';

export default [
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS} import { bail } from 'failure-core';`,
    mistakes: [
      ['result.andThen((n) => n + 1);', /use map/],
      ['result.andThen(async (n) => ok(n));', /await the step.*andThenAsync from the full entry/],
      ['result.andThen(() => promise);', /attemptAsync/],
      ['result.andThen(() => new Banned());', /wrap the error in err/],
      ['result.andThen(() => find);', /call it/],
      ['result.andThen(() => foreign);', /fromResult/],
      ['result.orElse(() => 0);', /return a Result/],
      ['result.wrapErr(NoUser);', /its data as a second argument/],
      ['result.match({ ok: (n) => n });', /both handlers, ok and err/],
      ['bail(404);', /'number'/],
    ],
  },
];
