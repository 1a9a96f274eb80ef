import { join } from 'node:path';
import { root } from './root.ts';
import { run } from './run.ts';

export const CHECK_SCRIPT = join(root, 'packages/failure-check/dist/cli.js');

/** Runs the built `failure-check` in a folder. */
export const failureCheck = (cwd, ...args) => run([process.execPath, CHECK_SCRIPT, ...args], { cwd });
