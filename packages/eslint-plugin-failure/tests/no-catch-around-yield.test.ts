import { check, inAsyncBody, inBody } from './tester.ts';

check('no-catch-around-yield', {
  valid: [
    inBody('try { yield* save(); } finally { use(); }'),
    inBody('try { use(); } catch { yield* save(); }'),
    inBody('try { use(gen(function* () { yield* save(); })); } catch { use(); }'),
    'function* other() { try { yield* ids; } catch { use(); } }',
  ],
  invalid: [
    inBody('try { yield* save(); yield* save(); } catch { use(); }'),
    inAsyncBody('try { if (x) use(yield* saveAsync()); } catch (e) { use(e); } finally { use(); }'),
    inBody('try { try { yield* save(); } finally { use(); } } catch { use(); }'),
    inBody('function* helper() { yield* save(); } try { yield* helper(); } catch { use(); }'),
    'function* helper() { try { yield* save(); } catch { use(); } }',
  ].map((code) => [code, 'neverCaught']),
});
