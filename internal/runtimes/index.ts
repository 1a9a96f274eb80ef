import { fileURLToPath } from 'node:url';

const binary = (path: string) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

/** The executable of each runtime that tests and benchmarks start. `node` is the one running now. */
export const executables = {
  node: process.execPath,
  node24: binary('node/bin/node'),
  deno: binary('deno/deno'),
  bun: binary('bun/bin/bun.exe'),
};

/** The environment for a child runtime: no update checks, and no setting inherited from the caller. */
export function childEnv(settings: Record<string, string> = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !['FAILURE_BACKTRACE', 'FORCE_COLOR', 'NO_COLOR', 'NODE_OPTIONS', 'NODE_PATH'].includes(name),
  );
  return { ...Object.fromEntries(inherited), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...settings };
}
