import { noResultCondition } from '../src/rules/no-result-condition.ts';
import { check, inBody } from './tester.ts';

check('no-result-condition', noResultCondition, {
  valid: [
    'if (maybe()) use();',
    'if (isAdmin().ok && !save().isErr()) use();',
    'const r = save(); if (r && r.ok) use(); if (!r || !r.ok) use();',
    'const all = [save()]; if (all[1]) use();',
    'use(maybe() ?? save(), x && save(), x ? save() : maybe());',
    'declare const byName: Record<string, Result<void>>; const r = byName["a"]; if (r) use(); if (byName.b === undefined) use();',
    'const [first] = ids.map(save); if (!first) use(); if (maybe() == null) use();',
    'const r = save(); use(typeof r.isOk, r.isOk.call(r), maybe()?.isErr());',
    'const next = [save()].values().next(); if (next.done || !next.value) use();',
    'if (theirs() && (await fetch("/"))) use();',
    'ids.filter((id) => isAdmin(id).unwrapOr(false));',
    inBody('if (yield* isAdmin()) use();'),
  ],
  invalid: [
    ['if (save() === undefined) use();', 'neverNull'],
    ['const r = save(); if (null != r) use();', 'neverNull'],
    ['use(save() ?? 1);', 'neverNull'],
    ['if (!save().isOk) use();', 'notCalled', { suggest: ['call', 'if (!save().isOk()) use();'] }],
    ['use(save().isErr);', 'notCalled', { suggest: ['call', 'use(save().isErr());'] }],
    ...[
      'if (isAdmin()) use();',
      'if (!isAdmin()) use();',
      'if (await saveAsync()) use();',
      'if (saveAsync()) use();',
      'if (savePromise()) use();',
      'if (x && isAdmin()) use();',
      'isAdmin() && use();',
      'use(isAdmin() || 1);',
      'use(isAdmin() ? 1 : 2);',
      'while (isAdmin()) use();',
      'do use(); while (isAdmin());',
      'for (; aliased(); ) use();',
      'Boolean(isAdmin());',
      'ids.filter(isAdmin);',
      'ids.some((id) => isAdmin(id));',
      'f.ensure(isAdmin(), "no");',
    ].map((code) => [code, 'alwaysTruthy']),
  ],
});
