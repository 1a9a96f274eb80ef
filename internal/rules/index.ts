// The lint rules, which eslint-plugin-failure and failure-check both bundle as 'failure-rules'. They work on the
// compiler's own tree. Each tool maps 'failure-compiler' to a module of its own, and `tsc` checks the rules against both.
import { lazyContext } from './lazy-context.ts';
import { mustUse } from './must-use.ts';
import { noCatchAroundYield } from './no-catch-around-yield.ts';
import { noForeignResult } from './no-foreign-result.ts';
import { noNestedResult } from './no-nested-result.ts';
import { noResultCondition } from './no-result-condition.ts';
import { plainAtBoundary } from './plain-at-boundary.ts';
import type { Rule } from './rule.ts';
import { seeThroughContext } from './see-through-context.ts';
import { yieldErrors } from './yield-errors.ts';

export { functionsStoredBy } from './ignored.ts';
export { type Edit, type Finding, type Rule, visitAll } from './rule.ts';
export { Types } from './types.ts';

export const RULES: Record<string, Rule> = {
  'must-use': mustUse,
  'no-result-condition': noResultCondition,
  'no-nested-result': noNestedResult,
  'no-foreign-result': noForeignResult,
  'yield-errors': yieldErrors,
  'no-catch-around-yield': noCatchAroundYield,
  'see-through-context': seeThroughContext,
  'lazy-context': lazyContext,
  'plain-at-boundary': plainAtBoundary,
};
