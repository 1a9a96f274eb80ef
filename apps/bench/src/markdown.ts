import { BUNDLERS } from './bundle.ts';
import type { HttpRow } from './http/load.ts';
import type { Row, Run, Runtime } from './run.ts';
import { type Bundle, BUNDLES, bytesPerLocation, weigh, WHOLE_WORKERS, WORKERS } from './size.ts';
import { byWorkload, figure, HTTP_HEAD, httpCells, spreadOf } from './table.ts';
import type { Cost } from './tools/costs.ts';
import { HEADLINES, type WorkloadId, workloads } from './workloads.ts';

const NAMES = { node: 'Node', deno: 'Deno', bun: 'Bun', workerd: 'workerd' };
/** Differences below this are within the noise between runs. */
const TIE = 1.05;

/** The workloads for which the table of times lists the peers too. */
const WITH_PEERS: WorkloadId[] = [...HEADLINES, 'response', 'plain', 'log', 'retry'];

const bytes = (count: number | null | undefined) => count?.toLocaleString('en-US') ?? '';
const table = (head: string[], rows: string[][]) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function find({ rows }: Run, workload: WorkloadId, label: string): Row {
  const row = rows.find((one) => one.workload === workload && one.label === label);
  if (!row) throw new Error(`the run has no case ${workload} ${label}`);
  return row;
}

function lossesIn(group: Row[]): string {
  const ours = group.find(({ label }) => label === 'failure');
  if (!ours) return '';
  return group
    .filter(({ label, ns }) => !label.startsWith('failure') && ns * TIE < ours.ns)
    .map(({ label, ns }) => `${label} ${(ours.ns / ns).toFixed(1)}×`)
    .join('; ');
}

function losses({ rows }: Run): string {
  const cells = byWorkload(rows).map(([id, group]) => [workloads[id].title, lossesIn(group)]);
  return table(
    ['Workload', 'Faster on Node'],
    cells.filter(([, faster]) => faster),
  );
}

/** One table, in which each workload has a heading row. The losses cover the entrants that it leaves out. */
function times(node: Run, runs: Run[]): string {
  const head = ['Case', ...runs.map(({ runtime }) => `${NAMES[runtime]}, ns`), 'Bytes'];
  const cell = ({ rows }: Run, { workload, label }: Row) => {
    const row = rows.find((one) => one.workload === workload && one.label === label);
    return row ? `${figure(row.ns)} ${spreadOf(row)}` : '';
  };
  const rows = byWorkload(node.rows).flatMap(([id, group]) => [
    [`**${workloads[id].title.replaceAll('*', '\\*')}**`, ...runs.map(() => ''), ''],
    ...group
      .filter(({ label }) => WITH_PEERS.includes(id) || label.startsWith('failure'))
      .map((row) => [row.label, ...runs.map((run) => cell(run, row)), bytes(row.bytes)]),
  ]);
  return table(head, rows);
}

function headline(node: Run): string {
  const time = (workload: WorkloadId, label: string) => `${figure(find(node, workload, label).ns)} ns`;
  const row = (title: string, workload: WorkloadId, labels: string[]) => [
    title,
    ...labels.map((label) => label && time(workload, label)),
  ];
  const error = row('An error with two contexts', 'classes', [
    'failure, mini',
    'failure',
    'neverthrow, plain-object errors',
    'better-result, TaggedError',
    'native throw',
  ]);
  error[3] += ', as plain objects';
  const logged = row('An error, and its log line', 'log', [
    'failure, mini',
    'failure',
    '',
    '',
    'native errors',
  ]);
  logged[5] += ` with pino; ${time('log', 'by hand, plain objects')} as plain objects`;
  const peers = ['failure, mini', 'failure', 'neverthrow', 'better-result'];
  return table(
    [`Node ${node.version}`, 'failure, mini', 'failure', 'neverthrow', 'better-result', 'No library'],
    [
      row('Three steps that succeed', 'return', [...peers, 'native throw']),
      error,
      row('That error with a return trace', 'classes', ['', 'failure, compiled', '', '', '']),
      row('That error with a backtrace', 'classes', ['', 'failure, backtraces on', '', '', '']),
      row('That error as a native one', 'classes', ['', 'failure, native: true', '', '', '']),
      logged,
      row('Three async calls, with context', 'service', [...peers, 'plain await']),
    ],
  );
}

/** The generated parts of the docs that give times, by the name in their markers. */
export function timeSections(
  runs: Record<Runtime, Run>,
  http: HttpRow[],
  costs: Cost[],
): Record<string, string> {
  const { node } = runs;
  const all = Object.values(runs);
  return {
    machine: `Measured on ${node.machine}, with ${all.map(({ runtime, version }) => `${NAMES[runtime]} ${version}`).join(', ')}.`,
    headline: headline(node),
    http: table(HTTP_HEAD, httpCells(http)),
    losses: losses(node),
    times: times(node, all),
    tools: table(
      ['Work', 'Milliseconds'],
      costs.map(([work, ms]) => [work, figure(ms)]),
    ),
  };
}

/** The same for those that give sizes. */
export async function sizeSections(): Promise<Record<string, string>> {
  const rowOf = async (label: string, measure: (bundler: typeof BUNDLERS.esbuild) => Promise<number>) => [
    label,
    bytes(Math.ceil(await measure(BUNDLERS.esbuild))),
    bytes(Math.ceil(await measure(BUNDLERS.Rollup))),
  ];
  const rows = [];
  for (const bundle of BUNDLES) rows.push(await rowOf(bundle.label, (bundler) => weigh(bundle, bundler)));
  rows.push(await rowOf('Each further source location in a trace', bytesPerLocation));
  const libraries = ['mini', 'neverthrow', 'better-result'] as const;
  const sizesOf = (workers: Record<(typeof libraries)[number], Bundle>) =>
    Promise.all(libraries.map(async (name) => bytes(await weigh(workers[name]))));
  return {
    sizes: table(['Gzipped bytes', ...Object.keys(BUNDLERS)], rows),
    worker: table(
      ['Gzipped bytes, by esbuild', 'failure, mini', 'neverthrow', 'better-result'],
      [
        [
          'A whole Worker: validation, RPC, retry, a log and problem details',
          ...(await sizesOf(WHOLE_WORKERS)),
        ],
        ['A toy Worker: three errors, a context and a match', ...(await sizesOf(WORKERS))],
      ],
    ),
  };
}
