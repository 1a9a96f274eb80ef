// The rules know our functions by a tag in their doc comments, wherever their declarations are.
import { join } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { root } from '../../../tests/support/root.ts';
import { scratch } from '../../../tests/support/scratch.ts';
import plugin from '../src/index.ts';

const BODY = `declare const save: () => Result<number>;
  genFn(function* () { return err('a'); });
  void gen(async function* () { try { yield* save(); } catch { return 1; } });
  void gen(function* () { return Promise.resolve(1); });
  void attempt(save);
  void attemptAsync(save);`;

const SOURCE = {
  'failure-core': [join(root, 'packages/failure-core/src/index.ts')],
  'failure-core/mini': [join(root, 'packages/failure-core/src/mini.ts')],
  'failure-names': [join(root, 'internal/names/index.ts')],
};

test.for(
  [
    ['failure-core', 'declarations', {}],
    ['failure-core/mini', 'declarations', {}],
    ['failure-core', 'source', SOURCE],
    ['failure-core/mini', 'source', SOURCE],
  ].map((row) => [...row, scratch()]),
)('the rules report the same on %s, resolved to its %s', async ([entry, , paths, { dir, write }]) => {
  const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', types: [], paths };
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  const file = write(
    'app.ts',
    `import { attempt, attemptAsync, err, gen, genFn, type Result } from '${entry}';\n${BODY}`,
  );
  const languageOptions = {
    parser: tseslint.parser,
    parserOptions: { project: './tsconfig.json', tsconfigRootDir: dir },
  };
  const overrideConfig = [{ files: ['**/*.ts'], languageOptions, ...plugin.configs.recommended }];
  const [{ messages }] = await new ESLint({ cwd: dir, overrideConfigFile: true, overrideConfig }).lintFiles(
    file,
  );
  expect(messages.map(({ line, messageId }) => `${line} ${messageId}`)).toEqual([
    '3 returned',
    '4 neverCaught',
    '5 promise',
    '6 inAttempt',
    '7 inAttempt',
  ]);
});
