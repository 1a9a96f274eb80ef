import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The tests that install the packages, need the git history, or start a bundler, a browser, a framework or a tool. */
const SLOW = '**/*.slow.test.ts';

// `--mode slow` runs those, and any other mode runs all the rest.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: {
      'failure-capture': source('internal/capture/index.ts'),
      'failure-compiler': source('packages/eslint-plugin-failure/src/compiler.ts'),
      'failure-rules': source('internal/rules/index.ts'),
      'failure-names': source('internal/names/index.ts'),
      'failure-internal/core': source('internal/public-core.ts'),
      'failure-internal/full': source('internal/full.ts'),
      'failure-internal': source('internal/index.ts'),
      'failure-shared/full': source('packages/failure-core/dist/index.js'),
      'failure-shared': source('packages/failure-core/dist/mini.js'),
    },
  },
  // Node 20 has no `using`.
  oxc: { target: 'es2022' },
  test: {
    include: [mode === 'slow' ? SLOW : '{packages,internal,apps,tests,examples}/**/*.test.ts'],
    // That example has its own config, which runs its tests inside workerd.
    exclude: [
      '**/node_modules/**',
      '**/.scratch/**',
      'examples/wrangler/**',
      ...(mode === 'slow' ? [] : [SLOW]),
    ],
    // Node loads the built packages itself, as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // vitest leaves one core idle by default, which halves the speed on a machine with two.
    maxWorkers: '100%',
    env: { FAILURE_BACKTRACE: '' },
    // Many tests start other programs. No test judges time, so this only has to catch a hang.
    testTimeout: 240_000,
    hookTimeout: 600_000,
    typecheck: {
      enabled: mode !== 'slow',
      include: ['packages/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
}));
