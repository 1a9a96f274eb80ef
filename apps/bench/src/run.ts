import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { childEnv, executables } from 'failure-runtimes';
import type { Sample } from './measure.ts';
import { type Cases, type WorkloadId, workloads } from './workloads.ts';

export const RUNTIMES = ['node', 'deno', 'bun'] as const;
export type Runtime = (typeof RUNTIMES)[number];

export interface Settings {
  runtime: Runtime;
  /** Keeps the cases whose `workload label` text contains it. */
  filter: string;
  /** How many processes measure each case that is repeated. Other cases get one. */
  rounds: number;
  /** How long each process warms up and measures. */
  milliseconds: number;
}

/** How long a run takes over each case. A verdict or a published figure must outlast a busy machine's slow spells. */
export const EFFORT = {
  quick: { rounds: 1, milliseconds: 10 },
  usual: { rounds: 3, milliseconds: 300 },
  thorough: { rounds: 7, milliseconds: 300 },
};

export interface Row {
  workload: WorkloadId;
  label: string;
  /** The median time of an operation. */
  ns: number;
  /** Half the distance between the quartiles, as a share of `ns`. */
  spread: number;
  bytes: number | null;
}

export interface Run {
  runtime: Runtime;
  version: string;
  machine: string;
  rows: Row[];
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const median = (numbers: number[]) => numbers.toSorted((a, b) => a - b)[(numbers.length - 1) >> 1] ?? NaN;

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

/** Measures the cases one process at a time, so that no entrant shapes the compiled code of another. */
export async function runCases(
  { runtime, filter, rounds, milliseconds }: Settings,
  isRepeated: (workload: WorkloadId, label: string) => boolean,
  onProgress: (done: number, total: number, name: string) => void,
): Promise<Run> {
  const entrants = readdirSync(here('entrants')).map((file) => file.replace(/\.ts$/, ''));
  // Packages stay outside the bundle, so each runtime loads them as they are published.
  const entryPoints = [here('measure.ts'), ...entrants.map((name) => here(`entrants/${name}.ts`))];
  buildSync({
    entryPoints,
    outdir: here('../dist'),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
  });

  const cases = (await listCases(entrants))
    .filter(({ workload, label }) => `${workload} ${label}`.toLowerCase().includes(filter.toLowerCase()))
    .map((one) => ({ ...one, samples: [] as Sample[] }));
  // Rounds are interleaved, so that a slow spell of the machine does not fall on one entrant.
  const queue = Array.from({ length: rounds }, (_, round) =>
    cases.filter(({ workload, label }) => round === 0 || isRepeated(workload, label)),
  ).flat();

  const start = (args: string[]) =>
    execFileSync(executables[runtime], args, { env: childEnv(), encoding: 'utf8' });
  const script = [
    ...(runtime === 'deno' ? ['run', '--allow-read', '--allow-env', '--allow-sys'] : []),
    here('../dist/measure.js'),
  ];
  queue.forEach(({ entrant, workload, label, samples }, done) => {
    onProgress(done, queue.length, `${workload} ${label}`);
    samples.push(JSON.parse(start([...script, entrant, workload, label, String(milliseconds)])) as Sample);
  });

  return {
    runtime,
    version: /\d[\d.]+/.exec(start(['--version']))?.[0] ?? 'unknown',
    machine: `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${cpus().length} cores`,
    rows: cases.map(({ workload, label, samples }) => ({
      workload,
      label,
      ns: median(samples.map(({ p50 }) => p50)),
      spread: median(samples.map(({ p25, p50, p75 }) => (p75 - p25) / 2 / p50)),
      bytes: samples[0]?.bytes === null ? null : median(samples.map(({ bytes }) => bytes ?? NaN)),
    })),
  };
}
