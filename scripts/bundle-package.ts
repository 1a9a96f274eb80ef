// Builds a library with Rollup, which unlike esbuild's bundler leaves the name of each class as it was written.
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { type OutputOptions, type Plugin, rollup, type RollupAstNode } from 'rollup';
import { dts } from 'rollup-plugin-dts';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The entry points of a package, each the name of a file in `src` and in `dist`. */
export function entriesOf(folder: string): string[] {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { exports: object };
  const subpaths = Object.keys(exports).filter((path) => path !== './package.json');
  return subpaths.map((path) => (path === '.' ? 'index' : path.slice(2)));
}

/** The code that is bundled into a package from outside its folder. */
const SOURCES: Record<string, string> = {
  'failure-capture': 'internal/capture/index.ts',
  'failure-internal': 'internal/index.ts',
  'failure-internal/core': 'internal/public-core.ts',
  'failure-internal/full': 'internal/full.ts',
  'failure-names': 'internal/names/index.ts',
};

/** Types come from source, so that the build works in a clone where npm has linked no workspace. */
const TYPE_SOURCES: Record<string, string> = {
  ...SOURCES,
  'failure-shared': 'packages/failure-core/src/base/shared.ts',
  'failure-shared/full': 'packages/failure-core/src/shared.ts',
  'failure-core': 'packages/failure-core/src/index.ts',
  'failure-core/mini': 'packages/failure-core/src/mini.ts',
  'failure-core/compiled': 'packages/failure-core/src/compiled.ts',
};

/** A named number that its module does not export, such as `const MAX_DEPTH = 2000;`. */
const NUMERIC_CONSTANT = /^const ([A-Z_]+) = (\d\w*);$/gm;

/**
 * Strips the types of a module, and writes each of its numeric constants in place, which a user's minifier does not do
 * at the top level. The declaration leaves an empty line, so the source map still fits the source.
 */
function compile(code: string, sourcefile: string) {
  const define: Record<string, string> = {};
  const withoutConstants = code.replace(NUMERIC_CONSTANT, (_, name: string, digits: string) => {
    define[name] = String(Number(digits.replaceAll('_', '')));
    return '';
  });
  return transform(withoutConstants, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile, define });
}

const typeScript: Plugin = {
  name: 'typescript',
  resolveId(id) {
    if (id === 'failure-shared') return { id: 'failure-core/mini', external: true };
    if (id === 'failure-shared/full') return { id: 'failure-core', external: true };
    return SOURCES[id] && join(root, SOURCES[id]);
  },
  transform: compile,
};

/**
 * Makes each top-level `const` and `class` a `var`, as bundlers do. At every use of the others V8 checks that they are
 * initialised, which makes our small functions too large for it to inline. The helpers of compiled code stay as they
 * are, because they are inlined all the same, and then gain from being constants.
 *
 * Function declarations, which are hoisted anyway, move to the end, so that a minifier can join the `var`s around them.
 */
const topLevelVars: Plugin = {
  name: 'top-level-vars',
  renderChunk(code, { name }) {
    const edited = new MagicString(code);
    let previousEnd = 0;
    for (const node of name === 'compiled' ? [] : this.parse(code).body) {
      const { start, end } = node as RollupAstNode<typeof node>;
      if (node.type === 'VariableDeclaration') edited.overwrite(start, start + node.kind.length, 'var');
      if (node.type === 'ClassDeclaration')
        edited.prependRight(start, `var ${node.id.name} = `).appendLeft(end, ';');
      // The range starts at the statement before, to include an annotation such as `@__NO_SIDE_EFFECTS__`.
      if (node.type === 'FunctionDeclaration' && end < code.length)
        edited.move(previousEnd, end, code.length);
      previousEnd = end;
    }
    // One mapping for each word that follows a space is enough for a debugger, and keeps the maps small.
    for (const { index } of code.matchAll(/(?<=\s)[\w$]/g)) edited.addSourcemapLocation(index);
    return { code: edited.toString(), map: edited.generateMap() };
  },
};

/** Takes the package's own source files out of its maps. A map keeps any file that was bundled from outside `src`. */
const withoutOwnSources: Plugin = {
  name: 'without-own-sources',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'asset' || !file.fileName.endsWith('.map')) continue;
      const map = JSON.parse(file.source as string) as {
        sources: string[];
        sourcesContent: (string | null)[];
      };
      map.sourcesContent = map.sourcesContent.map((text, index) =>
        map.sources[index]?.startsWith('../src/') ? null : text,
      );
      file.source = JSON.stringify(map);
    }
  },
};

const external = [/^failure-core(?:\/|$)/, /^node:/];

const inputOf = (folder: string, entries: string[]) =>
  Object.fromEntries(entries.map((name) => [name, join(folder, 'src', `${name}.ts`)]));

/** Where a build goes, and what it calls the modules of the core. */
export interface Target {
  readonly dir: string;
  readonly paths?: Record<string, string>;
  /** JSR takes no CommonJS, no declarations of it, and no types that extend other modules. */
  readonly isForJsr?: boolean;
  /** The source is published beside this build, so the maps refer to it and hold no copy. */
  readonly isBesideSource?: boolean;
}

async function writeCode(folder: string, entries: string[], targets: Target[]): Promise<void> {
  const bundle = await rollup({
    input: inputOf(folder, entries),
    external,
    plugins: [typeScript, topLevelVars],
  });
  for (const { dir, paths = {}, isForJsr, isBesideSource = false } of targets) {
    const options = (extension: string): OutputOptions => ({
      dir,
      paths,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: ({ name }) => `${name === 'base' ? name : 'full'}.${extension}`,
      // One file holds the base, so a program that imports `mini` and a full entry has one of each class.
      manualChunks: (id) => (id.startsWith(join(folder, 'src', 'base')) ? 'base' : undefined),
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      generatedCode: 'es2015',
      sourcemap: !isForJsr,
      plugins: isBesideSource ? [withoutOwnSources] : [],
    });
    // Behind an import map, Deno finds a module's types only by this comment.
    const banner: OutputOptions['banner'] = ({ isEntry, name }) =>
      isEntry ? `// @ts-self-types="./${name}.${isForJsr ? 'd.ts' : 'd.cts'}"` : '';
    await bundle.write({ ...options('js'), format: 'es', banner });
    if (!isForJsr)
      await bundle.write({ ...options('cjs'), format: 'cjs', esModule: true, interop: 'compat' });
  }
}

/** The declarations of some entries, ready to be written. */
export function bundleDeclarations(input: Record<string, string>) {
  const paths = Object.fromEntries(Object.entries(TYPE_SOURCES).map(([name, path]) => [name, [path]]));
  const plugin = dts({
    tsconfig: join(root, 'tsconfig.base.json'),
    compilerOptions: { baseUrl: root, paths, lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'] },
  });
  return rollup({
    input,
    external,
    plugins: [plugin],
    treeshake: { moduleSideEffects: false },
    logLevel: 'silent',
  });
}

/**
 * Where `mini` and the full entry each export their own type `Name`, Rollup declares `mini`'s as `Name$1`. Users would
 * see that in compiler messages, so this makes it `MiniName`. Private types need unique names in the source. The name
 * of a function never reaches a message, and is left for the lint rules to read.
 */
const miniNames: Plugin = {
  name: 'mini-names',
  generateBundle(_, files) {
    const chunks = Object.values(files).filter((file) => file.type === 'chunk');
    const exported = chunks.find(({ name }) => name === 'mini')?.exports ?? [];
    const rename = (madeUp: string, name: string) => (exported.includes(name) ? `Mini${name}` : madeUp);
    for (const chunk of chunks) chunk.code = chunk.code.replace(/\b([A-Z]\w*)\$1\b/g, rename);
  },
};

/**
 * The entries only re-export from one file, `types`. So `mini` and the full entry have the very same types, and a helper
 * type that neither exports is exported by no file, which lets a user's declarations write it out.
 */
async function writeDeclarations(folder: string, entries: string[], targets: Target[]): Promise<void> {
  const bundle = await bundleDeclarations(inputOf(folder, entries));
  for (const { dir, paths = {}, isForJsr } of targets) {
    const extension = isForJsr ? 'd.ts' : 'd.cts';
    await bundle.write({
      dir,
      paths,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name].${extension}`,
      manualChunks: (id, { getModuleInfo }) => (getModuleInfo(id)?.isEntry ? undefined : 'types'),
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      plugins: [
        miniNames,
        {
          name: 'types-for-deno',
          // Deno looks for no declaration file beside a module, unless a comment names it.
          renderChunk: (code) =>
            code.replace(/^(?=.* from '\.\/types\.c?js';$)/gm, `// @ts-types="./types.${extension}"\n`),
        },
      ],
    });
    for (const name of isForJsr ? [] : entries) {
      // Both forms share one set of declarations, or a Result from `require` would not be a Result to `import`.
      writeFileSync(
        join(dir, `${name}.d.ts`),
        `// @ts-types="./${name}.d.cts"\nexport * from './${name}.cjs';\n`,
      );
      // A module that this augments has one set of declarations for `import` and another for `require`.
      const ambient = join(folder, 'src', `${name}.ambient.d.ts`);
      for (const end of existsSync(ambient) ? ['d.cts', 'd.ts'] : [])
        appendFileSync(join(dir, `${name}.${end}`), readFileSync(ambient));
    }
  }
}

/** Builds the package in a folder as ESM and CommonJS, with source maps and declarations. */
export async function bundlePackage(
  folder: string,
  targets: Target[],
  entries = entriesOf(folder),
): Promise<void> {
  for (const { dir } of targets) rmSync(dir, { recursive: true, force: true });
  await writeCode(folder, entries, targets);
  await writeDeclarations(folder, entries, targets);
}
