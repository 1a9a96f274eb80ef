import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const binary = (path: string) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

/** Where install-node24.ts puts Node 24. Under `node_modules`, no other tool looks at it. */
export const NODE24_FOLDER = binary('.node24');

/** The executable of each runtime that tests and benchmarks start. `node` is the one running now. */
export const executables = {
  node: process.execPath,
  node24: binary('.node24/bin/node'),
  deno: binary('deno/deno'),
  bun: binary('bun/bin/bun.exe'),
};

export const hasNode24 = existsSync(executables.node24);

/** Whether a row of a test's table can run here. One whose label starts with 'Node 24' needs that. */
export const canRun = ([label]: [string, ...unknown[]]): boolean => hasNode24 || !label.startsWith('Node 24');

/** Settings of the caller that would change what a child prints, or how a package manager behaves in it. */
const NOT_INHERITED =
  /^(CI|FAILURE_BACKTRACE|FORCE_COLOR|NO_COLOR|NODE_DISABLE_COLORS|NODE_OPTIONS|NODE_PATH|npm_config_(user_agent|package|local_prefix))$/;

/** The environment for a child runtime, with update checks off. */
export function childEnv(settings: Record<string, string> = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  return { ...Object.fromEntries(inherited), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...settings };
}
