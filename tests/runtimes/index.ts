import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const binary = (path: string) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

/** The executable of each runtime or tool that tests and benchmarks start. `node` is the one running now. */
export const executables = {
  node: process.execPath,
  node22: binary('.node22/bin/node'),
  node24: binary('.node24/bin/node'),
  deno: binary('deno/deno'),
  bun: binary('bun/bin/bun.exe'),
  bun13: binary('.bun13/bin/bun'),
  actionlint: binary('.actionlint/bin/actionlint'),
};

/** What install.ts installs. Under `node_modules`, no other tool looks at it. */
export const FROM_CONDA = [
  { label: 'Node 22.17', spec: 'nodejs=22.17', executable: executables.node22 },
  { label: 'Node 24', spec: 'nodejs=24', executable: executables.node24 },
  { label: 'Bun 1.3', spec: 'bun=1.3', executable: executables.bun13 },
  { label: 'actionlint', spec: 'actionlint', executable: executables.actionlint },
];

export const hasNode24 = existsSync(executables.node24);

/** Whether a row of a test's table can run here. One whose label starts with that of a runtime needs it. */
export const canRun = ([name]: [string, ...unknown[]]): boolean =>
  FROM_CONDA.every(({ label, executable }) => !name.startsWith(label) || existsSync(executable));

/** Settings of the caller that would change what a child prints, or how a package manager behaves in it. */
const NOT_INHERITED =
  /^(CI|FAILURE_BACKTRACE|FORCE_COLOR|NO_COLOR|NODE_DISABLE_COLORS|NODE_OPTIONS|NODE_PATH|npm_config_(user_agent|package|local_prefix))$/;

/** The environment for a child runtime, with update checks off. */
export function childEnv(settings: Record<string, string> = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  return { ...Object.fromEntries(inherited), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...settings };
}
