import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { childEnv, executables } from 'failure-runtimes';
import { root } from './root.ts';

/** The command that runs a TypeScript file. */
export const tsx = [executables.node, '--import', 'tsx'];

/** The flags with which Node runs the compile step. */
export const REGISTER = ['--import', 'unplugin-failure/register'];

/** The three ways to run a program, each as its name, its flags for Node and its environment. */
export const MODES = [
  ['backtraces off', [], {}],
  ['backtraces on', [], { FAILURE_BACKTRACE: '1' }],
  ['compiled', REGISTER, {}],
];

/** The script of the workspace's own compiler. */
export const workspaceTsc = join(root, 'node_modules/typescript/bin/tsc');

/** Runs a program to its end. */
export async function run([command, ...args], { env = {}, cwd = undefined, timeout = 230_000 } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: childEnv(env),
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout,
  });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout, stderr };
}

/** As `run`, but gives stdout, and throws with all the output unless the program exits 0. */
export async function output(command, options) {
  const { code, stdout, stderr } = await run(command, options);
  if (code !== 0) throw new Error(`${command.join(' ')} exited with ${code}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs a program on a real pseudo-terminal, through `script`. Both of its streams arrive as stdout. */
export async function runOnTerminal(command, options) {
  const line = command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');
  const script =
    process.platform === 'darwin' ? ['-q', '/dev/null', ...command] : ['-qec', line, '/dev/null'];
  const result = await run(['script', ...script], { ...options, env: { TERM: 'xterm', ...options?.env } });
  return { ...result, stdout: result.stdout.replaceAll('\r\n', '\n') };
}
