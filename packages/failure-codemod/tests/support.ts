import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { output, run, tsx, workspaceTsc } from '../../../tests/support/run.ts';

export const CLI = join(import.meta.dirname, '../dist/cli.js');
const compilerOptions = {
  strict: true,
  noEmit: true,
  noUnusedLocals: true,
  isolatedModules: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'nodenext',
  types: [],
};

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A project with some files, or with those of a folder. By default it can import neverthrow and our packages. */
export function project(files, parent = join(import.meta.dirname, '.scratch')) {
  mkdirSync(parent, { recursive: true });
  const dir = mkdtempSync(join(parent, 'project-'));
  folders.push(dir);
  if (typeof files === 'string') cpSync(files, dir, { recursive: true });
  const given = typeof files === 'string' ? {} : files;
  const all = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...given,
  };
  for (const [name, text] of Object.entries(all).filter(([, text]) => text !== undefined)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  const read = (name) => readFileSync(join(dir, name), 'utf8');
  return {
    dir,
    read,
    sources: () =>
      Object.fromEntries(
        readdirSync(dir, { recursive: true })
          .filter((name) => name.endsWith('.ts'))
          .map((name) => [name, read(name)]),
      ),
    migrate: (...args) => run([process.execPath, CLI, 'neverthrow', ...args], { cwd: dir }),
    typeErrors: async () => (await run([process.execPath, workspaceTsc], { cwd: dir })).stdout,
    print: () => output([...tsx, 'main.ts'], { cwd: dir }),
  };
}
