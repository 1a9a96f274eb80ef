import type { Row, Run } from './run.ts';
import { type Bundle, BUNDLES, sizeOf } from './size.ts';
import { byWorkload, figure, rowsOf, spreadOf } from './table.ts';
import { judge } from './targets.ts';
import { type WorkloadId, workloads } from './workloads.ts';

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

function times(node: Run, runs: Run[]): string {
  const head = ['Entrant', ...runs.map(({ runtime }) => `${NAMES[runtime]}, ns`), 'Bytes'];
  const cell = (row: Row) => `${figure(row.ns)} ${spreadOf(row)}`;
  return byWorkload(node.rows)
    .map(([id, group]) => {
      const rows = group.map((row) => [
        row.label,
        ...runs.map((run) => cell(find(run, id, row.label))),
        bytes(row.bytes),
      ]);
      return `### ${workloads[id].title}\n\n${table(head, rows)}`;
    })
    .join('\n\n');
}

function headline(node: Run): string {
  const time = (workload: WorkloadId, label: string) => `${figure(find(node, workload, label).ns)} ns`;
  const size = (from: string) => `${bytes(sizeOf({ from, names: ['ok', 'err'] }))} B`;
  const versus = (workload: WorkloadId, rival: string) => [
    workloads[workload].title,
    time(workload, 'failure'),
    `${time(workload, rival)}, ${rival}`,
  ];
  return table(
    [`Node ${node.version}`, 'failure', 'Compared with'],
    [
      versus('error', 'native throw'),
      versus('yield', 'neverthrow'),
      versus('async', 'better-result'),
      ['`ok` and `err`, minified and gzipped', size('failure-core'), `${size('neverthrow')}, neverthrow`],
      ['The whole core', `${bytes(sizeOf({ from: 'failure-core', names: [] }))} B`, ''],
    ],
  );
}

/** The generated parts of the docs, by the name in their markers. The first run is Node's. */
export function sections(runs: [Run, ...Run[]]): Record<string, string> {
  const [node] = runs;
  return {
    machine: `Measured on ${node.machine}, with ${runs.map(({ runtime, version }) => `${NAMES[runtime]} ${version}`).join(', ')}.`,
    headline: headline(node),
    targets: table(
      ['Workload', 'Entrant', 'Target', 'Measured', 'Met'],
      judge(node.rows).map(({ workload, label, goal, measured, isMet }) => [
        workloads[workload].title,
        label,
        goal,
        measured,
        isMet ? 'yes' : '**no**',
      ]),
    ),
    losses: losses(runs),
    times: times(node, runs),
    sizes: table(
      ['Package', 'Imports', 'Bytes', 'Budget'],
      BUNDLES.map((bundle) => [bundle.from, importsOf(bundle), bytes(sizeOf(bundle)), bytes(bundle.budget)]),
    ),
  };
}
