import { check } from './tester.ts';

check('see-through-context', {
  valid: [
    'use(bare instanceof NoUser, bare.kind === "NoUser");',
    'use(explained instanceof Context, explained instanceof Error, explained instanceof f.Fail);',
    'use(explained instanceof DbDown, explained.kind === "Context");',
    'use(downcastRef(explained, NoUser)?.kind === "NoUser");',
    'switch (explained.kind) { case "NoUser": case "Context": }',
    'try { use(); } catch (e) { use(e instanceof NoUser); }',
  ],
  invalid: [
    ['use(explained instanceof NoUser);', 'instance'],
    ['use(explained instanceof IoError);', 'instance'],
    ['use(explained instanceof IoError.Read);', 'instance'],
    ['use(save().context("a").context("b").unwrapErr() instanceof DbDown);', 'instance'],
    ['use(attempt(use).context("a").unwrapErr() instanceof SyntaxError);', 'instance'],
    ['use(explained.kind === "NoUser");', 'kind'],
    ['use("Read" !== explained?.kind);', 'kind'],
    ['switch (explained.kind) { case "NoUser": }', 'kind'],
  ],
});
