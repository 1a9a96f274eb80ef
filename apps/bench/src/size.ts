// The bundles that are weighed, and their budgets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BUNDLERS, type Program, sizeOf } from './bundle.ts';

export interface Bundle extends Program {
  label: string;
  /** For what a function adds to a bundle: the same source without it, whose size is taken off. */
  without?: string;
  /** The most gzipped bytes allowed by esbuild, where there is a limit. */
  budget?: number;
  /** Set where the budget is missed today. CONTRIBUTING.md has the reason. */
  isOverBudget?: boolean;
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const worker = (name: string) => `export { default } from './${name}.ts';`;

const FULL = readFileSync(here('workers/failure.ts'), 'utf8');
const WITH_RESPONSE = `import { toResponse } from 'failure-web/response';
${FULL.replace('new Response(null, ', 'toResponse(error, ')}`;
const withExports = (...names: string[]) => `${FULL}\nexport { ${names.join()} } from 'failure-compat';`;

export const WORKERS = {
  mini: { label: 'The Worker on `failure-core/mini`', source: worker('mini'), budget: 2200 },
  failure: {
    label: 'The Worker on `failure-core`',
    source: worker('failure'),
    budget: 5100,
    isOverBudget: true,
  },
  byethrow: { label: 'The Worker on byethrow', source: worker('byethrow') },
  neverthrow: { label: 'The Worker on neverthrow', source: worker('neverthrow') },
  'better-result': { label: 'The Worker on better-result', source: worker('better-result') },
} satisfies Record<string, Bundle>;

export const BUNDLES: Bundle[] = [
  ...Object.values(WORKERS),
  {
    label: 'On `failure-core`, compiled with return traces',
    source: worker('failure'),
    isCompiled: true,
    budget: 7700,
    isOverBudget: true,
  },
  { label: 'On `failure-core`, with `toResponse`', source: WITH_RESPONSE, budget: 6600, isOverBudget: true },
  {
    label: 'What `fromPlain` adds',
    source: withExports('fromPlain'),
    without: FULL,
    budget: 500,
    isOverBudget: true,
  },
  {
    label: 'What `toPlain` adds, beyond `raise`',
    source: withExports('raise', 'toPlain'),
    without: withExports('raise'),
    budget: 400,
    isOverBudget: true,
  },
  { label: '`isResult` alone', source: `export { isResult } from 'failure-core';`, budget: 200 },
  {
    label: 'An import that is never used',
    source: `import * as core from 'failure-core'; import * as response from 'failure-web/response';`,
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
