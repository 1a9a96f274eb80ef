/** Rules by which each of some folders, listed from the bottom, may import only from those before it. */
const layered = (source, layers) =>
  layers.map((layer, height) => ({
    name: `${layer}-imports-only-from-below`,
    severity: 'error',
    from: { path: `^${source}/${layer}/` },
    to: { path: `^${source}`, pathNot: `^${source}/(${layers.slice(0, height + 1).join('|')})/` },
  }));

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const COMPAT = 'packages/failure-compat/src';

export default {
  forbidden: [
    forbid('no-cycle', {}, { circular: true }),
    ...layered('packages/failure-core/src', [
      'chains',
      'printing',
      'failures',
      'results',
      'propagation',
      'compiled',
    ]),
    ...layered(COMPAT, ['native', 'wire', 'plain', 'logs', 'schemas', 'foreign', 'testing']),
    forbid(
      'writing-and-reading-share-only-the-format',
      { path: `^${COMPAT}/wire/(writing/|reading/|[^/]+$)` },
      { path: `^${COMPAT}/wire/(writing|reading)/`, pathNot: `^${COMPAT}/wire/$1` },
    ),
    ...layered('internal', ['reading', 'defining', 'terminal', 'walking', 'redaction', 'json']),
    forbid(
      'of-the-shared-code-only-capture-imports-the-core',
      { path: '^internal/', pathNot: '^internal/capture/' },
      { pathNot: '^internal/' },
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
