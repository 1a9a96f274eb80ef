// The bundles that are weighed, and their budgets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BUNDLERS, type Program, sizeOf } from './bundle.ts';

export interface Bundle extends Program {
  label: string;
  /** For what a function adds to a bundle: the same source without it, whose size is taken off. */
  without?: string;
  /** The most gzipped bytes that it may take by esbuild. */
  budget?: number;
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const worker = (name: string) => `export { default } from './${name}.ts';`;
const wholeWorker = (name: string) => `export { default, Seats } from './whole/${name}.ts';`;

const MINI = readFileSync(here('workers/mini.ts'), 'utf8');
const FULL = readFileSync(here('workers/failure.ts'), 'utf8');
const WITH_RESPONSE = `import { toResponse } from 'failure-web/response';
${FULL.replace('new Response(null, ', 'toResponse(error, ')}`;

/** What some functions of a `mini` entry add to the toy Worker. */
const addedBy = (name: string, ...functions: string[]): Bundle => ({
  label: `What ${functions.map((one) => `\`${one}\``).join(' and ')} add${functions.length > 1 ? '' : 's'} on \`mini\``,
  source: `${MINI}\nexport { ${functions.join()} } from '${name}/mini';`,
  without: MINI,
});

export const WHOLE_WORKERS = {
  mini: { label: 'The whole Worker on `mini`', source: wholeWorker('mini'), budget: 10_000 },
  neverthrow: { label: 'The whole Worker on neverthrow', source: wholeWorker('neverthrow') },
  'better-result': { label: 'The whole Worker on better-result', source: wholeWorker('better-result') },
} satisfies Record<string, Bundle>;

export const WORKERS = {
  mini: { label: 'The toy Worker on `mini`', source: worker('mini'), budget: 3300 },
  failure: { label: 'The toy Worker on `failure-core`', source: worker('failure'), budget: 6900 },
  byethrow: { label: 'The toy Worker on byethrow', source: worker('byethrow') },
  neverthrow: { label: 'The toy Worker on neverthrow', source: worker('neverthrow') },
  'better-result': { label: 'The toy Worker on better-result', source: worker('better-result') },
} satisfies Record<string, Bundle>;

export const BUNDLES: Bundle[] = [
  ...Object.values(WHOLE_WORKERS),
  ...Object.values(WORKERS),
  {
    label: 'On `failure-core`, compiled with return traces',
    source: worker('failure'),
    isCompiled: true,
  },
  { label: 'On `failure-core`, with `toResponse`', source: WITH_RESPONSE },
  addedBy('failure-compat', 'validate', 'fromPlain'),
  addedBy('failure-core', 'retry'),
  addedBy('failure-core', 'timeout'),
  addedBy('failure-web', 'fromResponse'),
  addedBy('failure-web', 'readJson', 'isTransient'),
  {
    label: '`isResult` alone, on `mini`',
    source: `export { isResult } from 'failure-core/mini';`,
    budget: 200,
  },
  { label: '`isResult` alone, on `failure-core`', source: `export { isResult } from 'failure-core';` },
  {
    label: 'Imports of `mini` that are never used',
    source: ['core', 'compat', 'web']
      .map((name) => `import * as ${name} from 'failure-${name}/mini';`)
      .join(''),
    budget: 0,
  },
];

export async function weigh(
  { without = '', ...program }: Bundle,
  bundler = BUNDLERS.esbuild,
): Promise<number> {
  return (await sizeOf(program, bundler)) - (await sizeOf({ source: without }, bundler));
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

/** What the compile step adds for each further source location, in a module of a hundred functions in four styles. */
export async function bytesPerLocation(bundler = BUNDLERS.esbuild): Promise<number> {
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
    return (await sizeOf({ source, isCompiled: true }, bundler)) - (await sizeOf({ source }, bundler));
  };
  // The first few bring in the helpers.
  return ((await added(names.length)) - (await added(STYLES.length))) / (names.length - STYLES.length);
}
