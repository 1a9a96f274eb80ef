import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import vue from 'vue-eslint-parser';
import { scratch } from '../../../tests/support/scratch.ts';
import plugin from '../src/index.ts';

const PAGE = `<template>
  <p>text before the script</p>
</template>

<script lang="ts">
import type { Result } from 'failure-core';
declare function save(): Result<void, string>;
save();
export const saved = save().context(() => 'could not save');
</script>
`;

const { dir, write } = scratch();
const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', types: [] };
write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.vue'] }));

test('in a Vue file, a report and a fix are at their place in the file, not in the script', () => {
  const parserOptions = {
    parser: tseslint.parser,
    projectService: true,
    tsconfigRootDir: dir,
    extraFileExtensions: ['.vue'],
  };
  const config = [
    { ...plugin.configs.recommended, files: ['*.vue'], languageOptions: { parser: vue, parserOptions } },
  ];
  const { messages, output } = new Linter({ cwd: dir }).verifyAndFix(PAGE, config, write('page.vue', PAGE));
  expect(messages).toMatchObject([{ ruleId: 'failure/must-use', line: 8, column: 1, endColumn: 7 }]);
  expect(output).toBe(PAGE.replace('.context', '.withContext'));
});
