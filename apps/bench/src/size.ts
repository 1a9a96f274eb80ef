import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import failure from 'unplugin-failure/esbuild';

export interface Bundle {
  from: string;
  /** What is imported. Empty means everything. */
  names: string[];
  /** What the docs call the names, where they are too many to list. */
  label?: string;
  /** The most bytes allowed, where there is a limit. */
  budget?: number;
  /** Weighs usual.ts, built by unplugin-failure with these options. */
  compiled?: { trace: boolean };
}

/** The values that `failure-core` exported at `cffce42`. */
const FIRST_RELEASE = `AggregateFail Backtrace Context Fail Failure all asyncResult attempt attemptAsync
  backtraceOf bail causes chain defineEnum defineFail downcastRef ensure err errMsg
  fallible findCause formatChain gather gen genFn isFail isResult matchError ok okOr
  partition report rootCause setBacktraceProvider`.split(/\s+/);

export const BUNDLES: Bundle[] = [
  { from: 'failure-core', names: ['ok', 'err'], budget: 1850 },
  { from: 'failure-core', names: ['ok', 'err', 'defineFail', 'genFn', 'matchError'], budget: 2650 },
  { from: 'failure-core', names: FIRST_RELEASE, label: 'every name of the first release', budget: 4200 },
  { from: 'failure-core', names: [] },
  { from: 'failure-core', names: [], label: 'the five usual imports, compiled', compiled: { trace: true } },
  { from: 'failure-core', names: [], label: 'the same, with `trace: false`', compiled: { trace: false } },
  { from: 'failure-web', names: [] },
  { from: 'failure-compat', names: [] },
  { from: 'neverthrow', names: ['ok', 'err'] },
  { from: 'better-result', names: ['Result', 'TaggedError'] },
];

/** The bytes that an import adds to a program, bundled by esbuild, minified and gzipped. */
export async function sizeOf({ from, names, compiled }: Bundle): Promise<number> {
  const imported = names.length ? `{ ${names.join(', ')} }` : '*';
  const contents = `export ${imported} from '${compiled ? './usual.ts' : from}';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: compiled ? [failure({ ...compiled, strict: true })] : [],
  });
  return gzipSync(outputFiles.map(({ text }) => text).join('')).length;
}
