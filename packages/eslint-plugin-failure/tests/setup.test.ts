import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import plugin from '../src/index.ts';

test.each(['a.js', 'a.ts'])('with disableTypeChecked, %s is skipped', (file) => {
  const config = [
    { files: ['**/*.{js,ts}'], ...tseslint.configs.base },
    plugin.configs.recommended,
    tseslint.configs.disableTypeChecked,
  ];
  expect(new Linter().verify('save();', config, file)).toEqual([]);
});

test("the plugin has its package's version, by which ESLint knows a stale cache", () => {
  const { name, version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(plugin.meta).toEqual({ name, version });
});
