import { createRequire } from 'node:module';
import type { ESLint, Linter } from 'eslint';
import { lazyContext } from './rules/lazy-context.ts';
import { mustUse } from './rules/must-use.ts';
import { noCatchAroundYield } from './rules/no-catch-around-yield.ts';
import { noForeignResult } from './rules/no-foreign-result.ts';
import { noNestedResult } from './rules/no-nested-result.ts';
import { noResultCondition } from './rules/no-result-condition.ts';
import { plainAtBoundary } from './rules/plain-at-boundary.ts';
import { seeThroughContext } from './rules/see-through-context.ts';
import { yieldErrors } from './rules/yield-errors.ts';

const { name, version } = createRequire(import.meta.url)('../package.json') as {
  name: string;
  version: string;
};

const rules = {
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

const recommended: Linter.Config = {
  name: 'failure/recommended',
  rules: Object.fromEntries(Object.keys(rules).map((rule) => [`failure/${rule}`, 'error'])),
};

/** The flat-config plugin. `configs.recommended` turns every rule on; you supply typed parsing. */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name, version },
  // typescript-eslint types a rule for its own syntax tree, which ESLint's types do not know.
  rules: rules as unknown as ESLint.Plugin['rules'],
  configs: { recommended },
};
recommended.plugins = { failure: plugin };

export default plugin;
