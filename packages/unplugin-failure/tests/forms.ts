import { transformSync } from 'esbuild';
import ts from 'typescript';

const byEsbuild = (options) => (source) =>
  transformSync(source, {
    loader: 'tsx',
    target: 'es2022',
    jsxFactory: 'h',
    jsxFragment: '"fragment"',
    ...options,
  }).code;

const byTsc = (module) => (source) =>
  ts.transpileModule(source, {
    fileName: 'app.tsx',
    compilerOptions: { module, target: 'es2022', jsx: 'preserve', inlineSourceMap: true },
  }).outputText;

/** What other tools make of a source before the step sees it. */
export const FORMS = {
  'as written': (source) => source,
  minified: byEsbuild({ minify: true }),
  // The settings with which tsx calls esbuild. tests/compiled/graphs.slow.test.ts runs tsx itself.
  'as tsx writes it': byEsbuild({ minifyWhitespace: true, keepNames: true, sourcemap: 'inline' }),
  'as tsc writes it': byTsc('esnext'),
  "as tsc's CommonJS": byTsc('commonjs'),
};

/** Each form, for sync and for async code, as the rows of `test.each`. */
export const MODES_AND_FORMS = Object.keys(FORMS).flatMap((form) =>
  ['sync', 'async'].map((mode) => [mode, form]),
);
