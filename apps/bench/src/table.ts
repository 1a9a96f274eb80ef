import type { Row, Run } from './run.ts';
import type { Verdict } from './targets.ts';
import { type WorkloadId, workloads } from './workloads.ts';

/** Three figures are as many as a benchmark can bear. */
export function figure(value: number): string {
  return Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en-US');
}

/** The rows of each workload that has any, fastest first. */
export function byWorkload(rows: Row[]): [WorkloadId, Row[]][] {
  return [...new Set(rows.map(({ workload }) => workload))].map((id) => [
    id,
    rows.filter(({ workload }) => workload === id).sort((a, b) => a.ns - b.ns),
  ]);
}

/** Time as a multiple of ours, or of the fastest where this workload has no plain `failure` row. */
function ratioOf(row: Row, group: Row[]): string {
  const base = group.find(({ label }) => label === 'failure') ?? group[0] ?? row;
  const ratio = row.ns / base.ns;
  return `${ratio < 10 ? ratio.toFixed(2) : figure(ratio)}×`;
}

const outcomeOf = ({ isMet }: Verdict) => (isMet === undefined ? 'skipped' : isMet ? 'met' : 'MISSED');

const line = (label: string, ...cells: string[]) =>
  label.padEnd(52) + cells.map((cell) => cell.padStart(11)).join('');

/** A run as text for a terminal. */
export function formatRun({ runtime, version, machine, rows }: Run, verdicts: Verdict[]): string {
  const tables = byWorkload(rows).map(([id, group]) =>
    [
      line(workloads[id].title, 'time', 'spread', 'ratio', 'allocated'),
      ...group.map((row) =>
        line(
          `  ${row.label}`,
          `${figure(row.ns)} ns`,
          `±${Math.round(row.spread * 100)}%`,
          ratioOf(row, group),
          row.bytes === null ? '-' : `${row.bytes.toLocaleString('en-US')} B`,
        ),
      ),
    ].join('\n'),
  );
  const targets = verdicts
    .filter(({ isMet }) => isMet !== undefined)
    .map(
      (verdict) =>
        `  ${outcomeOf(verdict).padEnd(7)}${verdict.workload}, ${verdict.label}: ${verdict.measured} (${verdict.goal})`,
    );
  return [
    `${runtime} ${version} on ${machine}`,
    ...tables,
    ...(targets.length ? [['Targets', ...targets].join('\n')] : []),
  ].join('\n\n');
}
