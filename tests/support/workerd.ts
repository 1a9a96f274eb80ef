import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Miniflare } from 'miniflare';
import { root } from './root.ts';

const WEB_PACKAGES = ['failure-core', 'failure-web', 'failure-compat'];

/** The built files of the packages that run on the web, each with the specifier that imports it if it is an entry. */
export const builtFiles = WEB_PACKAGES.flatMap((name) => {
  const dist = join(root, 'packages', name, 'dist');
  const files = readdirSync(dist);
  return files
    .filter((file) => file.endsWith('.js'))
    .map((file) => ({
      path: `${name}/dist/${file}`,
      specifier:
        files.includes(file.replace(/js$/, 'd.ts')) && `${name}/${file}`.replace(/(?:\/index)?\.js$/, ''),
      code: readFileSync(join(dist, file), 'utf8'),
    }));
});

/** workerd has no import map, and looks for a bare specifier beside the importing module. A module there leads on. */
const redirects = ['.', ...WEB_PACKAGES.map((name) => `${name}/dist`)].flatMap((folder) =>
  builtFiles
    .filter(({ specifier }) => specifier)
    .map(({ path, specifier }) => {
      const from = posix.join(folder, specifier);
      return { path: from, code: `export * from './${posix.relative(posix.dirname(from), path)}';` };
    }),
);

/** The oldest compatibility date that we support. */
export const OLDEST_DATE = '2023-12-01';
const RECENT_DATE = '2026-04-01';
export const COMPATIBILITY_DATES = [OLDEST_DATE, RECENT_DATE];

/** A Worker without `nodejs_compat`. Its script may import the built packages by name. */
export function worker(script, options = {}) {
  const files = [{ path: 'worker.js', code: script }, ...builtFiles, ...redirects];
  return {
    compatibilityDate: RECENT_DATE,
    modulesRoot: root,
    modules: files.map(({ path, code }) => ({ type: 'ESModule', path: join(root, path), contents: code })),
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
