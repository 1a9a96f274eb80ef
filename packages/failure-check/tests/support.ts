import { mkdirSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { failureCheck } from '../../../tests/support/check.ts';
import { root } from '../../../tests/support/root.ts';
import { scratch } from '../../../tests/support/scratch.ts';

export const SAVE = `import type { Result } from 'failure-core'; export declare function save(): Result<void>;`;
export const DROPS = `${SAVE}\nsave();\n`;
export const importing = (from) => `import { save } from '${from}';\nsave();\n`;

const { dir, write } = scratch(tmpdir());
let count = 0;

/** Writes a project outside the workspace, with the core installed. `links` are symbolic links inside it. */
export function project(files, links = { 'node_modules/failure-core': join(root, 'packages/failure-core') }) {
  const folder = join(dir, String(count++));
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files))
    write(join(String(count - 1), name), typeof content === 'string' ? content : JSON.stringify(content));
  const link = (name, target) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    symlinkSync(target, join(folder, name));
  };
  for (const [name, target] of Object.entries(links)) link(name, target);
  const check = (...args) => failureCheck(folder, ...args);
  const places = async (...args) => {
    const { stdout, stderr } = await check('--format', 'json', ...args);
    return stdout ? JSON.parse(stdout).problems.map(({ file, line }) => `${file}:${line}`) : stderr;
  };
  /** The exit code, the places of the problems, and the paths that could not be checked. */
  const outcome = async (args = [], cwd = '.') => {
    const { code, stdout, stderr } = await failureCheck(join(folder, cwd), ...args);
    const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);
    return [code, all(stdout, /^(\S+:\d+):\d+ /gm), all(stderr, /could not check (.*?): /g)];
  };
  return { folder, link, check, places, outcome };
}
