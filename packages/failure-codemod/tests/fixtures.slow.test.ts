// Each fixture has its input in `before` and its output in `after`. Accept a change with
// `vitest run --mode slow codemod -u`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './support.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');

test.each(readdirSync(FIXTURES))(
  '%s compiles and prints the same afterwards, and a second run changes nothing',
  async (name) => {
    const { migrate, print, sources, typeErrors } = project(join(FIXTURES, name, 'before'));
    const printed = await print();
    expect([await typeErrors(), printed === '']).toEqual(['', false]);

    const { stdout, stderr, code } = await migrate();
    expect(code, stderr).toBe(0);
    const migrated = sources();
    for (const [file, text] of Object.entries({ ...migrated, 'summary.txt': stdout })) {
      await expect(text).toMatchFileSnapshot(join(FIXTURES, name, 'after', file));
    }
    expect(await typeErrors()).toBe('');
    expect(await print()).toBe(printed);
    expect(Object.values(migrated).join()).not.toMatch(/['"]neverthrow['"]/);

    expect((await migrate()).stdout).toMatch(/^Rewrote 0 uses in 0 of/);
    expect(sources()).toEqual(migrated);
  },
);
