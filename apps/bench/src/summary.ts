import type { Row } from './run.ts';
import { figure } from './table.ts';
import type { WorkloadId } from './workloads.ts';

const time = (ns: number) => `${figure(ns)} ns`;

const added = (ns: number) => (ns > 0 ? time(ns) : 'nothing measurable');

const against = (ours: number, theirs: number) =>
  ours <= theirs ? `${figure(theirs / ours)} times as fast as` : `${figure(ours / theirs)} times as slow as`;

/** Summarises a run in three sentences. Returns none if the run lacks a case that they need. */
export function summarize(rows: Row[]): string[] {
  const timeOf = (workload: WorkloadId, label: string) =>
    rows.find((row) => row.workload === workload && row.label === label)?.ns ?? NaN;
  const success = timeOf('return', 'failure');
  const noThrow = timeOf('return', 'native throw');
  const error = timeOf('classes', 'failure');
  const thrown = timeOf('classes', 'native throw');
  const traced = timeOf('classes', 'failure, compiled');
  const captured = timeOf('classes', 'failure, backtraces on');
  if ([success, noThrow, error, thrown, traced, captured].some(Number.isNaN)) return [];
  return [
    `When nothing fails, three steps that return results take ${time(success)}, compared with ${time(noThrow)} for three that could throw.`,
    `An error with two contexts takes ${time(error)}, which is ${against(error, thrown)} a native throw (${time(thrown)}).`,
    `Return traces add ${added(traced - error)} to that error, and backtraces add ${added(captured - error)}.`,
  ];
}
