import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import failure from 'unplugin-failure/esbuild';

await build({
  entryPoints: ['src/worker.ts'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  packages: 'external',
  plugins: [
    failure(),
    {
      name: 'leave-modules-to-wrangler',
      setup(build) {
        build.onResolve({ filter: /^\..*\.\w+(\?module)?$/ }, ({ path, resolveDir }) => {
          const file = join(resolveDir, path.replace('?module', ''));
          if (/\.([cm]?[jt]sx?|json)$/.test(file) || !existsSync(file)) return undefined;
          return { path: relative('dist', file).replaceAll('\\', '/'), external: true };
        });
      },
    },
  ],
});
