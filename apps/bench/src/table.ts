import type { HttpRow } from './http/load.ts';
import type { Row, Run } from './run.ts';
import { estimate } from './statistics.ts';
import type { Verdict } from './targets.ts';
import { type WorkloadId, workloads } from './workloads.ts';

/** Rounds to three significant digits, or two below 10. The measurements are no more precise than that. */
export function figure(value: number): string {
  return Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en-US');
}

/** Half the width of a time's interval, as a percentage of its median. */
export function spreadOf({ rounds }: Pick<Row, 'rounds'>): string {
  const { median, low, high } = estimate(rounds);
  return `±${Math.round(((high - low) / 2 / median) * 100)}%`;
}

/** The rows of one workload, fastest first. */
export function rowsOf(rows: Row[], id: WorkloadId): Row[] {
  return rows.filter(({ workload }) => workload === id).sort((a, b) => a.ns - b.ns);
}

/** The rows of each workload that has any, fastest first. */
export function byWorkload(rows: Row[]): [WorkloadId, Row[]][] {
  return [...new Set(rows.map(({ workload }) => workload))].map((id) => [id, rowsOf(rows, id)]);
}

/** Time as a multiple of ours, or of the fastest where this workload has no plain `failure` row. */
function ratioOf(row: Row, group: Row[]): string {
  const base = group.find(({ label }) => label === 'failure') ?? group[0] ?? row;
  const ratio = row.ns / base.ns;
  return `${ratio < 10 ? ratio.toFixed(2) : figure(ratio)}×`;
}

const line = (label: string, ...cells: string[]) =>
  label.padEnd(56) + cells.map((cell) => cell.padStart(11)).join('');

/** A run as text for a terminal. */
export function formatRun({ runtime, version, machine, rows }: Run): string {
  const tables = byWorkload(rows).map(([id, group]) =>
    [
      line(workloads[id].title, 'time', 'spread', 'ratio', 'allocated'),
      ...group.map((row) =>
        line(
          `  ${row.label}`,
          `${figure(row.ns)} ns`,
          spreadOf(row),
          ratioOf(row, group),
          row.bytes === null ? '-' : `${row.bytes.toLocaleString('en-US')} B`,
        ),
      ),
    ].join('\n'),
  );
  return [`${runtime} ${version} on ${machine}`, ...tables].join('\n\n');
}

export function formatVerdicts(verdicts: Verdict[]): string {
  const lines = verdicts.map(
    ({ outcome, workload, label, measured, goal }) =>
      `  ${outcome.padEnd(19)}${workload}, ${label}: ${measured}; target: ${goal}`,
  );
  return ['Targets', ...lines].join('\n');
}

/** The cells of each row of an HTTP run, under HTTP_HEAD. */
export function httpCells(rows: HttpRow[]): string[][] {
  const cell = (rounds: number[]) => `${figure(estimate(rounds).median)} ${spreadOf({ rounds })}`;
  return rows.map(({ label, failing, perSecond, slowest }) => [
    label,
    `${failing}%`,
    cell(perSecond),
    cell(slowest),
  ]);
}

export const HTTP_HEAD = ['Written with', 'Failing', 'Requests per second', '99th percentile, ms'];

export const formatHttp = (rows: HttpRow[]): string =>
  [HTTP_HEAD, ...httpCells(rows)]
    .map(([label = '', ...cells]) => label.padEnd(20) + cells.map((cell) => cell.padStart(21)).join(''))
    .join('\n');
