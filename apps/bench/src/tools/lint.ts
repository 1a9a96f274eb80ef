// The process that lints the generated project once, with the rules that its argument names. It prints the time.
import { ESLint, type Linter } from 'eslint';
import failure from 'eslint-plugin-failure';
import tseslint from 'typescript-eslint';

const RULES: Record<string, Linter.Config> = {
  'no rules': {},
  'eslint-plugin-failure': failure.configs.recommended,
  'no-floating-promises': {
    plugins: { ts: tseslint.plugin },
    rules: { 'ts/no-floating-promises': 'error' },
  },
};

const overrideConfig = {
  files: ['**/*.ts'],
  languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  ...RULES[process.argv[2] ?? ''],
};
const start = performance.now();
const results = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintFiles('*.ts');
const [problem] = results.flatMap(({ messages }) => messages);
if (problem) throw new Error(`the generated code has a problem: ${problem.message}`);
console.log(performance.now() - start);
