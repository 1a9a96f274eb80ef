import { check, inAsyncBody, inBody } from './tester.ts';

check('no-foreign-result', {
  valid: [
    'function plain() { return theirs(); } theirs().map(() => theirs()); ids.map(theirs);',
    'function* other() { return yield* theirs(); }',
    'attempt(() => theirs()._unsafeUnwrap()); save().andThen(save);',
    inBody('use(theirs()); return yield* save();'),
  ],
  invalid: [
    inBody('return theirs();'),
    inBody('return x ? 1 : theirs();'),
    inBody('yield* theirs();'),
    inAsyncBody('return Promise.resolve(theirs());'),
    'attempt(theirs);',
    'attemptAsync(Promise.resolve(theirs()));',
    'save().map(() => theirs());',
  ].map((code) => [code, 'foreign']),
});
