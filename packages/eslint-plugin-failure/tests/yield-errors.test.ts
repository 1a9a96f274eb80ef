import { check, inAsyncBody, inBody } from './tester.ts';

const fixed = (code) => [code.replace('@', ''), 'returned', { fix: code.replace('@', 'yield* ') }];
const suggested = (code) => [
  code.replace('@', ''),
  'returned',
  { suggest: ['addYield', code.replace('@', 'yield* ')] },
];

check('yield-errors', {
  valid: [
    inBody('return yield* err(1);'),
    inBody('return save();'),
    inBody('try { return err(1); } catch { use(); }'),
    inBody('return ok(1);'),
    inBody('return err(1).orElse(() => ok(2));'),
    inBody('const err = use; return err(1);'),
    inBody('use(() => { return err(1); });'),
    'function plain() { return err(1); }',
    'function* other() { return err(1); }',
  ],
  invalid: [
    fixed(inBody('return @err(new NoUser());')),
    fixed(inBody('try { use(); } catch { return @err(1); }')),
    fixed(inBody('return @bail("no");')),
    fixed(inBody('return @fail(1).context("a");')),
    fixed(inBody('return x ? 1 : @f.err(1);')),
    fixed(inAsyncBody('return @errAsync(1);')),
    fixed('gen(repo, function* () { return @err(1); });'),
    fixed('f.fallible(function* () { return @err(1); });'),
    fixed('step(function* () { return @err(1); });'),
    [inBody('return repo ?? err(1);'), 'returned', { fix: inBody('return repo ?? (yield* err(1));') }],
    [inAsyncBody('return await err(1);'), 'returned', { fix: inAsyncBody('return yield* err(1);') }],
    suggested(inBody('try { return @err(1); } finally { if (x) return 2; }')),
    suggested('genFn(function* (): Generator<never, Result<1, 1>> { return @err(1); });'),
  ],
});
