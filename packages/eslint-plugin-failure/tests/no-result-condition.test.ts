import { noResultCondition } from '../src/rules/no-result-condition.ts';
import { check, inBody } from './tester.ts';

check('no-result-condition', noResultCondition, {
  valid: [
    'if (maybe()) use();',
    'if (isAdmin().ok && !save().isErr()) use();',
    'const r = save(); if (r && r.ok) use(); if (!r || !r.ok) use();',
    'const all = [save()]; if (all[1]) use();',
    'use(maybe() ?? save(), x && save(), x ? save() : maybe());',
    'if (theirs() && (await fetch("/"))) use();',
    'ids.filter((id) => isAdmin(id).unwrapOr(false));',
    inBody('if (yield* isAdmin()) use();'),
  ],
  invalid: [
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
});
