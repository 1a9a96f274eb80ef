import { ESLint } from 'eslint';
import failure from 'eslint-plugin-failure';
import tseslint from 'typescript-eslint';

/** What our rules say of some files. A comment that disables a rule must be needed. */
export async function lint(cwd, files, parserOptions) {
  const overrideConfig = {
    files: ['**/*.{ts,tsx}'],
    languageOptions: { parser: tseslint.parser, parserOptions },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    ...failure.configs.recommended,
  };
  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(files);
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message }) => `${filePath}:${line}: ${message}`),
  );
}
