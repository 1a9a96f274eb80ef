import type { Row } from './run.ts';
import type { WorkloadId } from './workloads.ts';

interface Target {
  workload: WorkloadId;
  label: string;
  /** The best of these is what `label` is held against. */
  rivals: string[];
  rivalName: string;
  /** `within`: at most this many times the rival's time. `faster`: at least this many times its speed. */
  goal: { within: number } | { faster: number } | { extraBytes: number };
}

const PEERS = { rivals: ['neverthrow', 'better-result', 'typescript-result'], rivalName: 'the best peer' };
const NATIVE = { rivals: ['native throw', 'native errors, not thrown'], rivalName: 'native errors' };
const only = (label: string) => ({ rivals: [label], rivalName: label });

const TARGETS: Target[] = [
  { workload: 'return', label: 'failure', ...only('bare objects'), goal: { within: 1.15 } },
  { workload: 'return', label: 'failure, context on each step', ...only('failure'), goal: { extraBytes: 0 } },
  { workload: 'chain', label: 'failure', ...only('neverthrow'), goal: { within: 1.15 } },
  {
    workload: 'yield',
    label: 'failure',
    ...PEERS,
    rivals: [...PEERS.rivals, 'Effect'],
    goal: { faster: 1.3 },
  },
  { workload: 'async', label: 'failure', ...PEERS, goal: { faster: 1.3 } },
  { workload: 'error', label: 'failure', ...NATIVE, goal: { faster: 50 } },
  { workload: 'error', label: 'failure, backtraces on', ...NATIVE, goal: { faster: 1.5 } },
  { workload: 'error', label: 'failure, sampleRate 0.01', ...NATIVE, goal: { faster: 25 } },
];

export interface Verdict {
  workload: WorkloadId;
  label: string;
  goal: string;
  measured: string;
  /** `undefined` when the run lacks a figure that the target needs. */
  isMet: boolean | undefined;
}

export function hasTarget(workload: WorkloadId, label: string): boolean {
  return TARGETS.some(
    (target) => target.workload === workload && [target.label, ...target.rivals].includes(label),
  );
}

function compare({ goal, rivalName }: Target, ours: Row | undefined, rivals: (Row | undefined)[]) {
  // A missing figure makes the measure NaN.
  const best = (figure: 'ns' | 'bytes') => Math.min(...rivals.map((row) => row?.[figure] ?? NaN));
  if ('extraBytes' in goal) {
    const value = (ours?.bytes ?? NaN) - best('bytes');
    return {
      goal: 'no further allocation',
      value,
      measured: `${value} more bytes`,
      isMet: value <= goal.extraBytes,
    };
  }
  const ratio = (ours?.ns ?? NaN) / best('ns');
  const [text, value, isMet] =
    'within' in goal
      ? [`within ${goal.within}× ${rivalName}`, ratio, ratio <= goal.within]
      : [`${goal.faster}× as fast as ${rivalName}`, 1 / ratio, 1 / ratio >= goal.faster];
  return { goal: text, value, measured: `${value.toFixed(value < 10 ? 2 : 0)}×`, isMet };
}

/** Holds one run to the targets, each a ratio within that run. */
export function judge(rows: Row[]): Verdict[] {
  return TARGETS.map((target) => {
    const { workload, label } = target;
    const find = (wanted: string) => rows.find((row) => row.workload === workload && row.label === wanted);
    const { goal, value, measured, isMet } = compare(target, find(label), target.rivals.map(find));
    return Number.isNaN(value)
      ? { workload, label, goal, measured: 'not measured', isMet: undefined }
      : { workload, label, goal, measured, isMet };
  });
}
