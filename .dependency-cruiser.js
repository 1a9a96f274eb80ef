/** Rules by which each folder, listed from the bottom, may import only from those before it and from `shared`. */
const layered = (source, layers, ...shared) =>
  layers.map((layer, height) => ({
    name: `${layer}-imports-only-from-below`,
    severity: 'error',
    from: { path: `^${source}/${layer}/` },
    to: {
      path: `^${source}`,
      pathNot: `^${source}/(${[...shared, ...layers.slice(0, height + 1)].join('|')})/`,
    },
  }));

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const CORE = 'packages/failure-core/src';
const BASE = ['values', 'chains', 'text', 'json', 'failures', 'results', 'tasks', 'clients'];
const BACKTRACE = `^${CORE}/backtraces/backtrace\\.ts$`;
const COMPAT = 'packages/failure-compat/src';

export default {
  forbidden: [
    forbid('no-cycle', {}, { circular: true }),
    forbid(
      'the-base-imports-nothing-of-the-full-entry',
      { path: '^packages/([^/]+)/src/(base/|mini\\.ts)' },
      { path: '^packages/$1/src/', pathNot: ['^packages/$1/src/base/', BACKTRACE] },
    ),
    forbid(
      'the-base-does-not-load-the-full-core',
      { path: '^packages/[^/]+/src/(base/|mini\\.ts)' },
      { path: '^internal/(full|public-core)\\.ts$' },
    ),
    // A failure's `backtrace` property has this type on every entry.
    forbid(
      'the-base-imports-only-the-type-of-a-backtrace',
      { path: `^${CORE}/(base/|mini\\.ts)` },
      { path: BACKTRACE, dependencyTypesNot: ['type-only'] },
    ),
    // `compiled` is above them all, and may import the entry itself.
    ...layered(CORE, ['backtraces', 'reports', 'async', 'collectors', 'erased', 'propagation'], 'base'),
    ...layered(`${CORE}/base`, BASE),
    ...layered(COMPAT, ['base', 'native', 'wire', 'plain', 'logs', 'schemas', 'foreign', 'testing']),
    forbid(
      'writing-and-reading-share-only-the-format',
      { path: `^${COMPAT}/wire/(writing/|reading/|[^/]+$)` },
      { path: `^${COMPAT}/wire/(writing|reading)/`, pathNot: `^${COMPAT}/wire/$1` },
    ),
    forbid('the-core-captures-nothing', { path: '^packages/failure-core/' }, { path: '^internal/capture/' }),
  ],
  options: {
    // Type imports count.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules|/dist/' },
    // Tests use the public exports, as users do.
    exclude: { path: '\\.test(-d)?\\.ts$|/tests/' },
  },
};
