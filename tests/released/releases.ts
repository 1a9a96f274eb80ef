import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each release, from the folder named for its commit: its exports, and programs with what they print. */
export const releases = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name: commit }) => {
    const folder = join(import.meta.dirname, commit);
    const text = (file) => readFileSync(join(folder, file), 'utf8');
    const programs = readdirSync(folder)
      .flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? [])
      .map((name) => ({ name, source: text(`${name}.ts`), expected: text(`${name}.txt`) }));
    return { commit, exports: JSON.parse(text('exports.json')), programs };
  });
