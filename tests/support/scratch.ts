import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { root } from './root.ts';

/** A folder that is removed after the test file. By default it can import the workspace's packages. */
export function scratch(parent = join(root, 'tests/.scratch')) {
  mkdirSync(parent, { recursive: true });
  const dir = mkdtempSync(join(parent, 'failure-'));
  afterAll(() => rmSync(dir, { recursive: true, force: true }));
  const write = (name, text) => {
    const path = join(dir, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  };
  return { dir, write };
}
