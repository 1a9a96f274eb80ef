import { check } from './tester.ts';

const catching = (code, test = 'e instanceof NoUser') => `try { ${code} } catch (e) { use(${test}); }`;
const WRAPS = 'await inContext("a", release);';

check('see-through-context', {
  valid: [
    'use(bare instanceof NoUser, bare.kind === "NoUser");',
    'use(explained instanceof Context, explained instanceof Error, explained instanceof f.Fail);',
    'use(explained instanceof DbDown, explained.kind === "Context");',
    'use(downcastRef(explained, NoUser)?.kind === "NoUser");',
    'switch (explained.kind) { case "NoUser": case "Context": }',
    'try { use(); } catch (e) { use(e instanceof NoUser); }',
    catching(WRAPS, 'e instanceof Error, downcastRef(e, NoUser), bare instanceof NoUser'),
    catching(WRAPS, 'e instanceof Context ? e.cause instanceof NoUser : e instanceof NoUser'),
    catching(`if (x) throw new NoUser(); ${WRAPS}`),
    catching(`try { ${WRAPS} } catch {} use();`),
    catching(
      'use(() => inContext("a", use)); void inContext("a", release); await inContext("a", release).catch(use);',
    ),
    catching('const inContext = use; inContext("a", release);'),
    `function again() { again(); } ${catching('again();')}`,
    'var a = b, b = a; use(a instanceof NoUser);',
    'release().catch((e) => e instanceof NoUser);',
  ],
  invalid: [
    ...[
      catching(WRAPS),
      `try { ${WRAPS} } catch (thrown) { const e = thrown as Error; use(e instanceof NoUser); }`,
      catching('use(f.inContext("a", use));', 'e instanceof SyntaxError'),
      catching('await Promise.all(ids.map(() => inContext("a", release)));'),
      catching(`try { ${WRAPS} } finally { use(); }`),
      `const logIn = () => inContext("a", release); ${catching('await logIn();')}`,
      `function logIn() { return inContext("a", release); } ${catching('await logIn();')}`,
      'inContext("a", release).then(use).catch((e) => e instanceof NoUser);',
    ].map((code) => [code, 'caught']),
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
