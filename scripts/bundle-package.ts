import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The entry points of a package, each the name of a file in `src` and in `dist`. */
export function entriesOf(folder: string): string[] {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { exports: object };
  const subpaths = Object.keys(exports).filter((path) => path !== './package.json');
  return subpaths.map((path) => (path === '.' ? 'index' : path.slice(2)));
}

/**
 * esbuild writes a class that refers to itself as `var A = class _A`, and loggers print that name. A space takes the
 * place of the underscore, so that the source map stays true.
 */
function restoreClassNames(file: string): void {
  const code = readFileSync(file, 'utf8');
  const renamed = new Set(Array.from(code.matchAll(/\bvar (\w+) = class _\1\b/g), ([, name]) => `_${name}`));
  writeFileSync(
    file,
    code.replace(/\b_\w+/g, (word) => (renamed.has(word) ? ` ${word.slice(1)}` : word)),
  );
}

/**
 * esbuild turns each top-level `const` into a `var`, which V8 has to load and check at every use. The helpers of
 * compiled code are inlined into users' functions, where that took a tenth of the time. `const x=` is as long as
 * `var x = `, so the source map stays true.
 */
function restoreConstants(file: string): void {
  const { sourcesContent } = JSON.parse(readFileSync(`${file}.map`, 'utf8')) as { sourcesContent: string[] };
  const isDeclared = (keyword: string, name: string) =>
    sourcesContent.some((source) => new RegExp(`^(?:export )?${keyword} ${name}\\b`, 'm').test(source));
  const code = readFileSync(file, 'utf8').replace(/^var (\w+) = /gm, (start, name: string) =>
    isDeclared('const', name) && !isDeclared('let', name) ? `const ${name}=` : start,
  );
  writeFileSync(file, code);
}

/** Behind an import map, Deno finds a module's types only by this comment. Its line moves the source map down. */
function addSelfTypes(file: string, types: string): void {
  writeFileSync(file, `// @ts-self-types="${types}"\n${readFileSync(file, 'utf8')}`);
  const map = JSON.parse(readFileSync(`${file}.map`, 'utf8')) as { mappings: string };
  writeFileSync(`${file}.map`, JSON.stringify({ ...map, mappings: `;${map.mappings}` }));
}

/** Puts each file `x.mini.ts` in the place of `x.ts`. That is how `failure-core/mini` shares all its other source. */
const swapInMiniFiles: Plugin = {
  name: 'swap-in-mini-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ resolveDir, path }) => {
      const mini = join(resolveDir, path.replace(/\.ts$/, '.mini.ts'));
      return existsSync(mini) ? { path: mini } : undefined;
    });
  },
};

const sourceIn = (folder: string, file: string) => join(folder, 'src', file).replaceAll('\\', '/');

const optionsFor = (folder: string, outDir: string): Options => ({
  tsconfig: join(folder, 'tsconfig.json'),
  outDir,
  target: 'es2022',
  platform: 'neutral',
  external: ['failure-core', /^node:/],
  removeNodeProtocol: false,
  // Each entry is one file, which an import map or a Worker can load as it is.
  splitting: false,
  sourcemap: true,
  config: false,
  silent: true,
});

/** Writes the declarations of one entry as `name.d.cts`. They import no other file, which Deno would not find. */
export function bundleDeclarations(
  folder: string,
  entry: string,
  outDir: string,
  name = entry,
): Promise<void> {
  const paths = {
    'failure-capture': ['internal/capture/index.ts'],
    'failure-internal': ['internal/index.ts'],
    // Types come from source, so this works in a clone where npm has linked no workspace.
    'failure-core': ['packages/failure-core/src/index.ts'],
    'failure-core/compiled': ['packages/failure-core/src/compiled.ts'],
  };
  const dts = { only: true, compilerOptions: { baseUrl: root, paths } };
  return build({
    ...optionsFor(folder, outDir),
    entry: { [name]: sourceIn(folder, `${entry}.ts`) },
    format: 'cjs',
    dts,
  });
}

/** Builds the package in a folder as ESM and CommonJS, with source maps and declarations. */
export async function bundlePackage(
  folder: string,
  outDir: string,
  entries = entriesOf(folder),
): Promise<void> {
  const source = (file: string) => sourceIn(folder, file);
  rmSync(outDir, { recursive: true, force: true });
  for (const name of entries) {
    const code =
      name === 'mini'
        ? { entry: { mini: source('index.mini.ts') }, esbuildPlugins: [swapInMiniFiles] }
        : { entry: { [name]: source(`${name}.ts`) } };
    await build({ ...optionsFor(folder, outDir), ...code, format: ['cjs', 'esm'] });
  }
  await Promise.all(entries.map((name) => bundleDeclarations(folder, name, outDir)));
  for (const name of entries) {
    for (const extension of ['js', 'cjs']) restoreClassNames(join(outDir, `${name}.${extension}`));
    if (name === 'compiled') restoreConstants(join(outDir, 'compiled.js'));
    addSelfTypes(join(outDir, `${name}.js`), `./${name}.d.cts`);
    const ambient = source(`${name}.ambient.d.ts`);
    // Both forms share one set of declarations, or a Result from `require` would not be a Result to `import`.
    // Deno needs the comment to find them when a package is linked rather than installed.
    writeFileSync(
      join(outDir, `${name}.d.ts`),
      `// @ts-types="./${name}.d.cts"\nexport * from './${name}.cjs';\n`,
    );
    // A module that this augments has one set of declarations for `import` and another for `require`.
    for (const extension of existsSync(ambient) ? ['d.cts', 'd.ts'] : []) {
      appendFileSync(join(outDir, `${name}.${extension}`), readFileSync(ambient));
    }
  }
}
