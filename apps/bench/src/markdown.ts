import type { HttpRow } from './http/load.ts';
import type { Row, Run, Runtime } from './run.ts';
import { type Bundle, BUNDLES, bytesPerPlace, sizeOf, WORKERS } from './size.ts';
import { byWorkload, figure, HTTP_HEAD, httpCells, spreadOf } from './table.ts';
import { judge, judgeWorkerd, type Verdict } from './targets.ts';
import type { Cost } from './tools/costs.ts';
import { HEADLINES, type WorkloadId, workloads } from './workloads.ts';

const NAMES = { node: 'Node', deno: 'Deno', bun: 'Bun', workerd: 'workerd' };
/** Differences below this are within the noise between runs. */
const TIE = 1.05;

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
  const head = ['Entrant', ...runs.map(({ runtime }) => `${NAMES[runtime]}, ns`), 'Bytes'];
  const cell = ({ rows }: Run, { workload, label }: Row) => {
    const row = rows.find((one) => one.workload === workload && one.label === label);
    return row ? `${figure(row.ns)} ${spreadOf(row)}` : '';
  };
  const rows = byWorkload(node.rows).flatMap(([id, group]) => [
    [`**${workloads[id].title.replaceAll('*', '\\*')}**`, ...runs.map(() => ''), ''],
    ...group
      .filter(({ label }) => HEADLINES.includes(id) || label.startsWith('failure'))
      .map((row) => [row.label, ...runs.map((run) => cell(run, row)), bytes(row.bytes)]),
  ]);
  return table(head, rows);
}

async function headline(node: Run): Promise<string> {
  const time = (workload: WorkloadId, label: string) => `${figure(find(node, workload, label).ns)} ns`;
  const rival = (workload: WorkloadId, label: string) => `${time(workload, label)}, ${label}`;
  const size = async (name: keyof typeof WORKERS) => `${bytes(await sizeOf(WORKERS[name]))} B`;
  const native = rival('classes', 'native errors, not thrown');
  return table(
    [`Node ${node.version}`, 'failure', 'Compared with'],
    [
      ['Nothing fails: three steps', time('return', 'failure'), rival('return', 'neverthrow')],
      ['An error of 20 classes, with two contexts', time('classes', 'failure'), native],
      ['The same, with return traces', time('classes', 'failure, compiled'), ''],
      ['The same, with backtraces on', time('classes', 'failure, backtraces on'), ''],
      [workloads.service.title, time('service', 'failure'), rival('service', 'better-result')],
      ['The same, compiled', time('service', 'failure, compiled'), rival('service', 'plain await')],
      [
        'A small Worker, minified and gzipped',
        await size('failure'),
        `${await size('neverthrow')}, neverthrow; ${await size('better-result')}, better-result`,
      ],
    ],
  );
}

const against = (size: number, budget?: number) => [
  bytes(size),
  bytes(budget) + (size > (budget ?? Infinity) ? ', **missed**' : ''),
];

async function sizes(): Promise<string> {
  const rowOf = async (bundle: Bundle) => [bundle.label, ...against(await sizeOf(bundle), bundle.budget)];
  const perPlace = ['Each further place in a trace', ...against(Math.ceil(await bytesPerPlace()), 20)];
  return table(['Bundle', 'Bytes', 'Budget'], [...(await Promise.all(BUNDLES.map(rowOf))), perPlace]);
}

const verdicts = (list: Verdict[]) =>
  table(
    ['Workload', 'Entrant', 'Target', 'Measured', 'Verdict'],
    list.map(({ workload, label, goal, measured, outcome }) => [
      workloads[workload].title,
      label,
      goal,
      measured,
      outcome === 'missed' ? '**missed**' : outcome,
    ]),
  );

/** The generated parts of the docs, by the name in their markers. */
export async function sections(
  runs: Record<Runtime, Run>,
  http: HttpRow[],
  costs: Cost[],
): Promise<Record<string, string>> {
  const { node, bun, workerd } = runs;
  const all = Object.values(runs);
  const onBun = judge(bun.rows, 'bun').map((verdict) => ({ ...verdict, label: `${verdict.label}, on Bun` }));
  return {
    machine: `Measured on ${node.machine}, with ${all.map(({ runtime, version }) => `${NAMES[runtime]} ${version}`).join(', ')}.`,
    headline: await headline(node),
    targets: verdicts([...judge(node.rows), ...onBun]),
    workerd: verdicts(judgeWorkerd(workerd.rows, node.rows)),
    http: table(HTTP_HEAD, httpCells(http)),
    losses: losses(node),
    times: times(node, all),
    tools: table(
      ['Work', 'Milliseconds'],
      costs.map(([work, ms]) => [work, figure(ms)]),
    ),
    sizes: await sizes(),
  };
}
