import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { executables } from 'failure-runtimes';
import failure from 'unplugin-failure/esbuild';
import { runRound } from './round.ts';
import { estimate, quantile } from './statistics.ts';
import { runRoundOnWorkerd } from './workerd.ts';
import { type Cases, type WorkloadId, workloads } from './workloads.ts';

export const RUNTIMES = ['node', 'deno', 'bun', 'workerd'] as const;
export type Runtime = (typeof RUNTIMES)[number];

export interface Settings {
  runtime: Runtime;
  isWanted: (workload: WorkloadId, label: string) => boolean;
  /** How many fresh processes measure each case. An engine does not compile the same code alike every time. */
  rounds: number;
  /** How many turns each process takes. */
  turns: number;
  /** How long each warms up, in milliseconds. */
  warming: number;
}

export const EFFORT = {
  quick: { rounds: 1, turns: 1, warming: 4 },
  brief: { rounds: 3, turns: 20, warming: 150 },
  usual: { rounds: 5, turns: 20, warming: 150 },
  thorough: { rounds: 9, turns: 20, warming: 150 },
};

/** Other processes can only add time, so a round is scored by its faster batches. */
const QUANTILE = 0.1;

export interface Row {
  workload: WorkloadId;
  label: string;
  /** The time of an operation in each round. Rows of one workload shared their rounds. */
  rounds: number[];
  /** The median of those. */
  ns: number;
  bytes: number | null;
}

export interface Run {
  runtime: Runtime;
  version: string;
  machine: string;
  rows: Row[];
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Each case, with workloads in their order. */
async function listCases(entrants: string[]) {
  const modules = await Promise.all(
    entrants.map((name) => import(`./entrants/${name}.ts`) as Promise<{ cases: Cases }>),
  );
  return (Object.keys(workloads) as WorkloadId[]).flatMap((workload) =>
    entrants.flatMap((entrant, index) =>
      Object.keys(modules[index]?.cases[workload] ?? {}).map((label) => ({ entrant, workload, label })),
    ),
  );
}

async function buildEntrants(entrants: string[]): Promise<void> {
  // Packages stay outside the bundles, so each runtime loads them as they are published.
  const options = {
    outbase: here('.'),
    outdir: here('../dist'),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
  } as const;
  const asWritten = entrants.filter((name) => name !== 'compiled').map((name) => here(`entrants/${name}.ts`));
  await build({ ...options, entryPoints: [here('measure.ts'), ...asWritten] });
  await build({
    ...options,
    entryPoints: [here('entrants/compiled.ts')],
    plugins: [failure({ strict: true })],
  });
}

function commandOf(runtime: Exclude<Runtime, 'workerd'>): string[] {
  const permissions = runtime === 'deno' ? ['run', '--allow-read', '--allow-env', '--allow-sys'] : [];
  return [executables[runtime], ...permissions, here('../dist/measure.js')];
}

function versionOf(runtime: Runtime): string {
  if (runtime !== 'workerd') {
    return (
      /\d[\d.]+/.exec(execFileSync(executables[runtime], ['--version'], { encoding: 'utf8' }))?.[0] ??
      'unknown'
    );
  }
  const manifest = createRequire(import.meta.url)('miniflare/package.json') as {
    dependencies: { workerd: string };
  };
  return manifest.dependencies.workerd;
}

/** Measures the wanted cases. The rounds of a workload are spread over the whole run. */
export async function runCases(
  { runtime, isWanted, rounds, turns, warming }: Settings,
  onProgress: (done: number, total: number, name: string) => void,
): Promise<Run> {
  const entrants = readdirSync(here('entrants')).map((file) => file.replace(/\.ts$/, ''));
  await buildEntrants(entrants);
  const cases = (await listCases(entrants))
    .filter(({ workload, label }) => isWanted(workload, label))
    .map((one) => ({ ...one, times: [] as number[], sizes: [] as number[] }));
  const ids = [...new Set(cases.map(({ workload }) => workload))];
  const queue = Array.from({ length: rounds }, () => ids).flat();

  for (const [done, id] of queue.entries()) {
    onProgress(done, queue.length, id);
    const group = cases.filter(({ workload }) => workload === id);
    const findings =
      runtime === 'workerd'
        ? await runRoundOnWorkerd(id, group, Math.ceil(turns / 2), warming)
        : await runRound(
            group.map(({ entrant, label }) => [
              ...commandOf(runtime),
              entrant,
              id,
              label,
              `${warming}`,
              `${turns}`,
            ]),
            turns,
          );
    for (const [index, { times, bytes }] of findings.entries()) {
      group[index]?.times.push(quantile(times, QUANTILE));
      if (bytes !== null) group[index]?.sizes.push(bytes);
    }
  }

  return {
    runtime,
    version: versionOf(runtime),
    machine: `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${cpus().length} cores`,
    rows: cases.map(({ workload, label, times, sizes }) => ({
      workload,
      label,
      rounds: times,
      ns: estimate(times).median,
      bytes: sizes.length ? estimate(sizes).median : null,
    })),
  };
}
