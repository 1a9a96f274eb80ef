import type { Row, Run } from './run.ts';
import { type Bundle, BUNDLES, sizeOf } from './size.ts';
import { byWorkload, figure, rowsOf, spreadOf } from './table.ts';
import { judge } from './targets.ts';
import type { Cost } from './tools/costs.ts';
import { HEADLINES, type WorkloadId, workloads } from './workloads.ts';

const NAMES = { node: 'Node', deno: 'Deno', bun: 'Bun' };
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

const importsOf = ({ names, label }: Bundle) =>
  label ?? (names.map((name) => `\`${name}\``).join(', ') || 'everything');

function lossesIn(group: Row[]): string {
  const ours = group.find(({ label }) => label === 'failure');
  if (!ours) return '';
  return group
    .filter(({ label, ns }) => !label.startsWith('failure') && ns * TIE < ours.ns)
    .map(({ label, ns }) => `${label} ${(ours.ns / ns).toFixed(1)}×`)
    .join('; ');
}

function losses(runs: Run[]): string {
  const rows = (Object.keys(workloads) as WorkloadId[]).map((id) => [
    workloads[id].title,
    ...runs.map((run) => lossesIn(rowsOf(run.rows, id))),
  ]);
  return table(
    ['Workload', ...runs.map(({ runtime }) => NAMES[runtime])],
    rows.filter((cells) => cells.slice(1).some(Boolean)),
  );
}

/** One table, in which each workload has a heading row. The losses cover the entrants that it leaves out. */
function times(node: Run, runs: Run[]): string {
  const head = ['Entrant', ...runs.map(({ runtime }) => `${NAMES[runtime]}, ns`), 'Bytes'];
  const cell = (row: Row) => `${figure(row.ns)} ${spreadOf(row)}`;
  const rows = byWorkload(node.rows).flatMap(([id, group]) => [
    [`**${workloads[id].title.replaceAll('*', '\\*')}**`, ...runs.map(() => ''), ''],
    ...group
      .filter(({ label }) => HEADLINES.includes(id) || label.startsWith('failure'))
      .map((row) => [row.label, ...runs.map((run) => cell(find(run, id, row.label))), bytes(row.bytes)]),
  ]);
  return table(head, rows);
}

async function headline(node: Run): Promise<string> {
  const time = (workload: WorkloadId, label: string) => `${figure(find(node, workload, label).ns)} ns`;
  const size = async (from: string) => `${bytes(await sizeOf({ from, names: ['ok', 'err'] }))} B`;
  const versus = (workload: WorkloadId, ...others: string[]) => [
    workloads[workload].title,
    time(workload, 'failure'),
    time(workload, 'failure, compiled'),
    ...others.map((label) => `${time(workload, label)}, ${label.replace('failure, ', '')}`),
  ];
  return table(
    [`Node ${node.version}`, 'failure', 'Compiled', 'Floor', 'Compared with'],
    [
      versus('classes', 'hand-written classes', 'native errors, not thrown'),
      versus('service', 'plain await', 'better-result'),
      versus('yield', 'failure, early returns', 'neverthrow'),
      [
        '`ok` and `err`, minified and gzipped',
        await size('failure-core'),
        '',
        '',
        `${await size('neverthrow')}, neverthrow`,
      ],
    ],
  );
}

async function sizeRow(bundle: Bundle): Promise<string[]> {
  const size = await sizeOf(bundle);
  const { from, budget = Infinity } = bundle;
  return [from, importsOf(bundle), bytes(size), bytes(bundle.budget) + (size > budget ? ', **missed**' : '')];
}

/** The generated parts of the docs, by the name in their markers. The first run is Node's. */
export async function sections(runs: [Run, ...Run[]], costs: Cost[]): Promise<Record<string, string>> {
  const [node] = runs;
  return {
    machine: `Measured on ${node.machine}, with ${runs.map(({ runtime, version }) => `${NAMES[runtime]} ${version}`).join(', ')}.`,
    headline: await headline(node),
    targets: table(
      ['Workload', 'Entrant', 'Target', 'Measured', 'Verdict'],
      judge(node.rows).map(({ workload, label, goal, measured, outcome }) => [
        workloads[workload].title,
        label,
        goal,
        measured,
        outcome === 'missed' ? '**missed**' : outcome,
      ]),
    ),
    losses: losses(runs),
    times: times(node, runs),
    tools: table(
      ['Work', 'Milliseconds'],
      costs.map(([work, ms]) => [work, figure(ms)]),
    ),
    sizes: table(['Package', 'Imports', 'Bytes', 'Budget'], await Promise.all(BUNDLES.map(sizeRow))),
  };
}
