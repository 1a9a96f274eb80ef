import { createRequire } from 'node:module';
import type { ESLint, Linter } from 'eslint';
import { RULES } from 'failure-rules';
import { toEslintRule } from './adapter.ts';

const { name, version } = createRequire(import.meta.url)('../package.json') as {
  name: string;
  version: string;
};

const rules = Object.fromEntries(Object.entries(RULES).map(([name, rule]) => [name, toEslintRule(rule)]));

const recommended: Linter.Config = {
  name: 'failure/recommended',
  rules: Object.fromEntries(Object.keys(rules).map((rule) => [`failure/${rule}`, 'error'])),
};

/** The flat-config plugin. `configs.recommended` enables every rule, and needs a parser that provides types. */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name, version },
  // typescript-eslint types a rule for its own syntax tree, which ESLint's types do not know.
  rules: rules as unknown as ESLint.Plugin['rules'],
  configs: { recommended },
};
recommended.plugins = { failure: plugin };

export default plugin;
