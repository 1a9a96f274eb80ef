import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Miniflare } from 'miniflare';
import { root } from './root.ts';

export const WEB_PACKAGES = ['failure-core', 'failure-core/mini', 'failure-web', 'failure-compat'];

export function builtCode(specifier) {
  const [name, entry = 'index'] = specifier.split('/');
  return readFileSync(join(root, 'packages', name, `dist/${entry}.js`), 'utf8');
}

/** A Worker without `nodejs_compat`. Its script may import the built packages by name. */
export function worker(script, options = {}) {
  const module = (name, contents) => ({ type: 'ESModule', path: join(root, name), contents });
  const packages = WEB_PACKAGES.map((name) => module(name, builtCode(name)));
  return {
    compatibilityDate: '2026-04-01',
    modulesRoot: root,
    modules: [module('worker.js', script), ...packages],
    ...options,
  };
}

/** Starts real workerd on loopback for the length of `use`. The first worker takes the requests. */
export async function withWorkerd(workers, use) {
  let log = '';
  const miniflare = new Miniflare({
    host: '127.0.0.1',
    cf: false,
    workers,
    handleRuntimeStdio(...streams) {
      for (const stream of streams) stream.on('data', (chunk) => (log += chunk));
    },
  });
  try {
    return await use({
      fetch: (path, init) => miniflare.dispatchFetch(`http://localhost${path}`, init),
      log: () => log,
      miniflare,
    });
  } finally {
    await miniflare.dispose();
  }
}
