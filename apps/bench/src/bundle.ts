// Bundles and minifies a program as a user's build would, to weigh it.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { type Plugin, rollup } from 'rollup';
import failureForEsbuild from 'unplugin-failure/esbuild';
import failureForRollup from 'unplugin-failure/rollup';

export interface Program {
  /** The entry module. Its imports are resolved from the folder of the Workers. */
  source: string;
  isCompiled?: boolean;
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

// An import that is not used is left for the bundler to drop, as it would be in JavaScript.
const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };

/** The runtime's own module, and the schema library, which is the same whatever handles the errors. */
const external = ['cloudflare:workers', 'zod'];

async function withEsbuild({ source, isCompiled }: Program): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: here('workers'), loader: 'ts' },
    absWorkingDir: here('.'),
    tsconfigRaw,
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: isCompiled ? [failureForEsbuild({ strict: true })] : [],
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** Rollup chooses what to keep. esbuild only strips the types and minifies, so that the choice alone differs. */
async function withRollup({ source, isCompiled }: Program): Promise<string> {
  const input = here('workers/entry.ts');
  const typeScript: Plugin = {
    name: 'typescript',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
    transform: (code, id) =>
      id.endsWith('.ts') ? transform(code, { loader: 'ts', tsconfigRaw, sourcemap: true }) : null,
  };
  const bundle = await rollup({
    input,
    external,
    plugins: [typeScript, nodeResolve(), isCompiled && failureForRollup({ strict: true })],
    logLevel: 'silent',
  });
  const { output } = await bundle.generate({ format: 'es' });
  return (await transform(output[0].code, { minify: true, format: 'esm' })).code;
}

export const BUNDLERS = { esbuild: withEsbuild, Rollup: withRollup };

/** The gzipped bytes of a bundle. An empty one has none. */
export async function sizeOf(program: Program, bundler = withEsbuild): Promise<number> {
  const code = await bundler(program);
  return code.trim() ? gzipSync(code).length : 0;
}
