import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import failure from 'unplugin-failure/esbuild';

export interface Bundle {
  label: string;
  /** The entry module. Its imports are resolved from the folder of the Workers. */
  source: string;
  /** The most bytes allowed, where there is a limit. */
  budget?: number;
  isCompiled?: boolean;
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const worker = (name: string) => `export { default } from './${name}.ts';`;

const WITH_RESPONSE = `import { toResponse } from 'failure-web/response';
${readFileSync(here('workers/failure.ts'), 'utf8').replace('new Response(null, ', 'toResponse(error, ')}`;

const FULL = readFileSync(here('workers/failure.ts'), 'utf8');
const withExports = (...names: string[]) => `${FULL}\nexport { ${names.join()} } from 'failure-compat';`;

/** What a function adds to a bundle: the bundle with it, and the same without. */
export const ADDITIONS = [
  { label: '`fromPlain`, in the Worker', budget: 500, with: withExports('fromPlain'), without: FULL },
  {
    label: '`toPlain`, beyond `raise`',
    budget: 400,
    with: withExports('raise', 'toPlain'),
    without: withExports('raise'),
  },
];

export const WORKERS = {
  failure: { label: 'The Worker', source: worker('failure'), budget: 5100 },
  mini: { label: 'The Worker on `failure-core/mini`', source: worker('mini'), budget: 2200 },
  neverthrow: { label: 'The Worker on neverthrow', source: worker('neverthrow') },
  'better-result': { label: 'The Worker on better-result', source: worker('better-result') },
} satisfies Record<string, Bundle>;

export const BUNDLES: Bundle[] = [
  ...Object.values(WORKERS),
  { label: 'The Worker, compiled with traces', source: worker('failure'), budget: 7700, isCompiled: true },
  { label: 'The Worker, with `toResponse` from `failure-web/response`', source: WITH_RESPONSE, budget: 6600 },
  { label: '`isResult` alone', source: `export { isResult } from 'failure-core';`, budget: 200 },
  {
    label: 'An import that is never used',
    source: `import * as core from 'failure-core'; import * as response from 'failure-web/response';`,
    budget: 0,
  },
];

/** A program, bundled by esbuild and minified. */
export async function codeOf({ source, isCompiled }: Omit<Bundle, 'label'>): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: here('workers'), loader: 'ts' },
    absWorkingDir: here('.'),
    // As JavaScript would, so that an import that is not used is left for the bundler to drop.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: isCompiled ? [failure({ strict: true })] : [],
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The gzipped bytes of a bundle. An empty one has none. */
export async function sizeOf(bundle: Omit<Bundle, 'label'>): Promise<number> {
  const code = await codeOf(bundle);
  return code.trim() ? gzipSync(code).length : 0;
}

const STYLES = [
  (name: string, next: string) =>
    `export function ${name}(id) {\n  const found = ${next}(id);\n  if (!found.ok) return found;\n  return ok(found.value + 1);\n}`,
  (name: string, next: string) =>
    `export function ${name}(id) {\n  const found = ${next}(id);\n  if (found.isErr()) return err(found.error);\n  return ok(id);\n}`,
  (name: string, next: string) => `export const ${name} = (id) => ${next}(id).map(String);`,
  (name: string, next: string) => `export const ${name} = async (id) => ${next}(id);`,
];
const VERBS = 'load save check parse find send count price open merge'.split(' ');
const NOUNS = 'User Order Basket Invoice Address Token Report Stock Coupon Parcel'.split(' ');

/** What the compile step adds for each further place, in a module of a hundred functions in four styles. */
export async function bytesPerPlace(): Promise<number> {
  const names = VERBS.flatMap((verb) => NOUNS.map((noun) => verb + noun));
  const functions = names.map((name, index) =>
    STYLES[index % STYLES.length]?.(name, names[index - 1] ?? 'ok'),
  );
  const added = async (count: number) => {
    mkdirSync(here('../dist'), { recursive: true });
    writeFileSync(
      here('../dist/orders.js'),
      [`import { err, ok } from 'failure-core';`, ...functions.slice(0, count)].join('\n\n'),
    );
    const source = `export * from '../../dist/orders.js';`;
    return (await sizeOf({ source, isCompiled: true })) - (await sizeOf({ source }));
  };
  // The first few bring in the helpers.
  return ((await added(names.length)) - (await added(STYLES.length))) / (names.length - STYLES.length);
}
