// Compiles every mistake in ./mistakes in one run of the compiler, and finds the message for each.
//
// Each file in that folder is an area. Its default export is a list of groups, `{ entries, setup, mistakes }`:
// - `entries` lists 'full', 'mini' or both. For 'mini', `/mini` is added to the imports of our packages in `setup`.
// - `setup` has the imports and declarations, and must compile.
// - `mistakes` lists `[code, pattern]`. The code is one line, and the first line of its message must match the pattern.
import { readdirSync } from 'node:fs';
import { executables } from 'failure-runtimes';
import { run } from '../support/run.ts';

const forEntry = (setup, entry) =>
  entry === 'mini' ? setup.replace(/'(failure-(?:core|compat|web))'/g, "'$1/mini'") : setup;

/** One module for each entry of a group. Each mistake is a block on a line of its own. */
function modulesOf(area, { entries, setup, mistakes }, index) {
  const firstLine = setup.split('\n').length + 1;
  return entries.map((entry) => {
    const file = `${area}-${index}-${entry}.mts`;
    return {
      file,
      source: [forEntry(setup, entry), ...mistakes.map(([code]) => `{ ${code} }`)].join('\n'),
      mistakes: mistakes.map(([code, pattern], offset) => ({
        code,
        pattern,
        entry,
        place: `${file}:${firstLine + offset}`,
      })),
    };
  });
}

export const areas = await Promise.all(
  readdirSync(new URL('mistakes', import.meta.url)).map(async (file) => {
    const name = file.replace(/\.ts$/, '');
    const { default: groups } = await import(`./mistakes/${name}.ts`);
    const modules = groups.flatMap((group, index) => modulesOf(name, group, index));
    return { name, modules, mistakes: modules.flatMap(({ mistakes }) => mistakes) };
  }),
);

/** Returns the compiler's messages by `file:line`. Output that names no file is under ''. */
export async function compileMistakes({ dir, write }, tsc) {
  const files = areas.flatMap(({ modules }) => modules).map(({ file, source }) => write(file, source));
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022', 'dom'],
    types: [],
    module: 'nodenext',
    noEmit: true,
    skipLibCheck: true,
  };
  const project = write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  const { stdout, stderr } = await run([executables.node, tsc, '-p', project, '--pretty', 'false'], {
    cwd: dir,
  });

  const messages = new Map();
  // The further lines of a message are indented.
  for (const text of (stdout + stderr).split(/\n(?! )/).filter(Boolean)) {
    const [, file, line, message = text] = /^(.+?)\((\d+),\d+\): error TS\d+: (.*)$/s.exec(text) ?? [];
    const place = file ? `${file}:${line}` : '';
    messages.set(place, [...(messages.get(place) ?? []), message]);
  }
  return messages;
}
