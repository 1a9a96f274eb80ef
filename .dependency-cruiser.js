/** The folders of failure-core/src, from the bottom. Each may import only from those before it. */
const LAYERS = ['chains', 'printing', 'failures', 'results', 'propagation', 'compiled'];
const CORE = '^packages/failure-core/src';

export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    ...LAYERS.map((layer, height) => ({
      name: `${layer}-imports-only-from-below`,
      severity: 'error',
      from: { path: `${CORE}/${layer}/` },
      to: { path: CORE, pathNot: `${CORE}/(${LAYERS.slice(0, height + 1).join('|')})/` },
    })),
    {
      name: 'readers-import-nothing',
      severity: 'error',
      from: { path: '^internal/readers/' },
      to: { pathNot: '^internal/readers/' },
    },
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
