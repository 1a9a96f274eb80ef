import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export interface Bundle {
  from: string;
  /** What is imported. Empty means everything. */
  names: string[];
  /** The most bytes allowed, where there is a limit. */
  budget?: number;
}

export const BUNDLES: Bundle[] = [
  { from: 'failure-core', names: ['ok', 'err'], budget: 1700 },
  { from: 'failure-core', names: ['ok', 'err', 'defineFail', 'genFn', 'matchError'], budget: 2400 },
  { from: 'failure-core', names: [], budget: 3600 },
  { from: 'failure-web', names: [] },
  { from: 'failure-compat', names: [] },
  { from: 'neverthrow', names: ['ok', 'err'] },
  { from: 'better-result', names: ['Result', 'TaggedError'] },
];

/** The bytes that an import adds to a program, bundled by esbuild, minified and gzipped. */
export function sizeOf({ from, names }: Bundle): number {
  const contents = `export ${names.length ? `{ ${names.join(', ')} }` : '*'} from '${from}';`;
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles.map(({ text }) => text).join('')).length;
}
