import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
// By its path, because npm installs the root from git and cannot read a `workspace:` dependency.
import failure from './packages/eslint-plugin-failure/dist/index.js';

const UNTYPED = ['**/*.{js,mjs,cjs}', '**/*.test.ts', '**/*.test-d.ts', '**/tests/**', 'examples/deno/**'];

export default defineConfig(
  {
    ignores: [
      '**/dist',
      '**/.scratch',
      '**/.wrangler',
      'tests/released/*/compiled',
      'packages/failure-codemod/tests/fixtures',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: 'error',
      // Methods serve as the boundary of a backtrace, where only their identity matters.
      '@typescript-eslint/unbound-method': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/failure-core/src/base/failures/fail.ts'],
    rules: { '@typescript-eslint/no-unsafe-declaration-merging': 'off' },
  },
  // An async function with nothing to await is what the async workload measures.
  { files: ['apps/bench/src/entrants/*'], rules: { '@typescript-eslint/require-await': 'off' } },
  // Parsers give node types as plain strings, and `tsc` checks each against the enum that describes them.
  {
    files: ['packages/unplugin-failure/src/compile/**'],
    rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
  },
  { files: ['.pnpmfile.cjs'], languageOptions: { sourceType: 'commonjs', globals: { process: 'readonly' } } },
  { files: ['examples/**/*.ts'], ignores: UNTYPED, extends: [failure.configs.recommended] },
  // Tests carry no annotations, and Deno checks its own example.
  { files: UNTYPED, extends: [tseslint.configs.disableTypeChecked] },
);
