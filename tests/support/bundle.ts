import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './root.ts';

/** Bundles a module as a user's build would, from the built packages. */
export function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: join(root, 'tests'), loader: 'ts' };
  const defaults = {
    bundle: true,
    format: 'esm',
    target: 'es2022',
    external: ['node:*', 'cloudflare:*'],
    write: false,
  };
  return buildSync({ stdin, ...defaults, ...options }).outputFiles[0].text;
}
