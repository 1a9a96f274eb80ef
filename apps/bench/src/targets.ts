// The speed targets that `pnpm bench --check` enforces. CONTRIBUTING.md explains them.
import type { Row, Runtime } from './run.ts';
import { estimate } from './statistics.ts';
import type { WorkloadId } from './workloads.ts';

interface Target {
  workload: WorkloadId;
  label: string;
  /** `label` is compared with the fastest of these. */
  rivals: string[];
  rivalName: string;
  /** `within`: at most this many times the rival's time. `faster`: at least this many times its speed. */
  goal: { within: number } | { faster: number } | { extraBytes: number };
  isAlsoForBun?: boolean;
}

const PEERS = { rivals: ['neverthrow', 'better-result', 'typescript-result'], rivalName: 'the best peer' };
const NATIVE = { rivals: ['native throw', 'native errors, not thrown'], rivalName: 'native errors' };
const only = (label: string) => ({ rivals: [label], rivalName: label });
const UNCOMPILED = { rivals: ['failure'], rivalName: 'uncompiled' };
const FLOOR = only('hand-written classes');
const BY_HAND = only('by hand, plain objects');
/**
 * Libraries with both retry and timeout. better-result has no timeout, and is timed with a timer that aborts nothing.
 */
const RETRY_PEERS = {
  rivals: ['p-retry with p-timeout', 'cockatiel'],
  rivalName: 'the best peer',
};
const EARLY_RETURNS = { rivals: ['failure, early returns'], rivalName: 'early returns' };

export const TARGETS: Target[] = [
  { workload: 'classes', label: 'failure', ...FLOOR, goal: { within: 2 } },
  { workload: 'classes', label: 'failure, compiled', ...FLOOR, goal: { within: 3.72 } },
  { workload: 'classes', label: 'failure, native: true', ...only('native throw'), goal: { within: 2 } },
  { workload: 'service', label: 'failure', ...PEERS, goal: { within: 1.3 } },
  { workload: 'service', label: 'failure, mini', ...PEERS, goal: { within: 1.07 } },
  { workload: 'service', label: 'failure, compiled', ...only('plain await'), goal: { within: 2 } },
  {
    workload: 'yield',
    label: 'failure',
    ...PEERS,
    rivals: [...PEERS.rivals, 'Effect'],
    goal: { faster: 1.3 },
  },
  { workload: 'yield', label: 'failure, compiled', ...EARLY_RETURNS, goal: { within: 1.25 } },
  { workload: 'yield', label: 'failure, inline gen, compiled', ...EARLY_RETURNS, goal: { within: 2 } },
  {
    workload: 'yield',
    label: 'failure, return value, compiled',
    ...only('bare objects'),
    goal: { within: 1.75 },
  },
  { workload: 'async', label: 'failure', ...PEERS, goal: { within: 1.15 } },
  { workload: 'return', label: 'failure', ...only('bare objects'), goal: { within: 1.15 } },
  { workload: 'return', label: 'failure, context on each step', ...only('failure'), goal: { extraBytes: 0 } },
  { workload: 'chain', label: 'failure', ...only('neverthrow'), goal: { within: 1.2 }, isAlsoForBun: true },
  { workload: 'return', label: 'failure, compiled', ...UNCOMPILED, goal: { within: 1.35 } },
  { workload: 'return', label: 'failure, compiled', ...UNCOMPILED, goal: { extraBytes: 0 } },
  { workload: 'async-chain', label: 'failure, compiled', ...UNCOMPILED, goal: { within: 1.25 } },
  ...['early returns', 'err(r.error)', 'chains', 'tail calls', 'yield*'].map((style): Target => ({
    workload: 'route',
    label: `failure, ${style}, compiled`,
    ...only('native throw'),
    goal: { faster: 10 },
  })),
  { workload: 'error', label: 'failure', ...NATIVE, goal: { faster: 50 } },
  { workload: 'error', label: 'failure, backtraces on', ...NATIVE, goal: { faster: 1.15 } },
  { workload: 'error', label: 'failure, sampleRate 0.01', ...NATIVE, goal: { faster: 25 } },
  { workload: 'bail', label: 'failure', ...only('err of a native error'), goal: { faster: 30 } },
  {
    workload: 'leave',
    label: 'failure, fallible',
    rivals: ['failure'],
    rivalName: 'genFn',
    goal: { within: 5.5 },
  },
  {
    workload: 'find',
    label: 'failure',
    rivals: ['failure, downcastRef'],
    rivalName: 'downcastRef',
    goal: { within: 2 },
  },
  { workload: 'json', label: 'failure', ...only('plain objects'), goal: { within: 2.5 } },
  { workload: 'classes', label: 'failure, mini', ...only('failure'), goal: { within: 1.1 } },
  ...['failure', 'failure, mini'].flatMap((label): Target[] => [
    { workload: 'response', label, ...BY_HAND, goal: { within: 1.5 } },
    { workload: 'plain', label, ...BY_HAND, goal: { within: 2.5 } },
    { workload: 'log', label, ...BY_HAND, goal: { within: label === 'failure' ? 5.52 : 4 } },
    { workload: 'retry', label, ...RETRY_PEERS, goal: { within: 1 } },
  ]),
];

export interface Verdict {
  workload: WorkloadId;
  label: string;
  goal: string;
  measured: string;
  /** A target is met or missed only if its whole interval is. */
  outcome: 'met' | 'missed' | 'too close to call';
}

/** The targets that apply to a runtime. */
function targetsFor(runtime: Runtime): Target[] {
  return TARGETS.filter(({ isAlsoForBun }) => runtime === 'node' || (runtime === 'bun' && isAlsoForBun));
}

export function hasTarget(workload: WorkloadId, label: string, runtime: Runtime = 'node'): boolean {
  return targetsFor(runtime).some(
    (target) => target.workload === workload && [target.label, ...target.rivals].includes(label),
  );
}

const times = (ratio: number) => ratio.toFixed(ratio < 10 ? 2 : 0);

/** Our row and those of the rivals, if a run has them all. */
function rowsFor({ workload, label, rivals }: Target, rows: Row[]): [ours: Row, rivals: Row[]] | undefined {
  const find = (wanted: string) => rows.find((row) => row.workload === workload && row.label === wanted);
  const [ours, found] = [find(label), rivals.flatMap((rival) => find(rival) ?? [])];
  return ours && found.length === rivals.length ? [ours, found] : undefined;
}

/** Our time as a multiple of the best rival's, in each round. */
function slownessOf(ours: Row, rivals: Row[]): number[] {
  const best = rivals.reduce((fastest, rival) => (rival.ns < fastest.ns ? rival : fastest));
  return ours.rounds.map((ns, round) => ns / (best.rounds[round] ?? NaN));
}

type Judgement = Omit<Verdict, 'workload' | 'label'>;

function weigh(
  slowness: number[],
  goal: { within: number } | { faster: number },
  rivalName: string,
): Judgement {
  const { median, low, high } = estimate('within' in goal ? slowness : slowness.map((ratio) => 1 / ratio));
  const [text, isMet, isMissed] =
    'within' in goal
      ? [`within ${goal.within}× ${rivalName}`, high <= goal.within, low > goal.within]
      : [`${goal.faster}× as fast as ${rivalName}`, low >= goal.faster, high < goal.faster];
  return {
    goal: text,
    measured: `${times(median)}× (${times(low)} to ${times(high)})`,
    outcome: isMet ? 'met' : isMissed ? 'missed' : 'too close to call',
  };
}

function compare({ goal, rivalName }: Target, ours: Row, rivals: Row[]): Judgement {
  if (!('extraBytes' in goal)) return weigh(slownessOf(ours, rivals), goal, rivalName);
  const extra = (ours.bytes ?? NaN) - Math.min(...rivals.map(({ bytes }) => bytes ?? NaN));
  const outcome = extra <= goal.extraBytes ? 'met' : 'missed';
  return { goal: 'no extra allocation', measured: `${extra} more bytes`, outcome };
}

/** Checks each target whose cases are all in the run. Ratios are computed within each round. */
export function judge(rows: Row[], runtime: Runtime = 'node'): Verdict[] {
  return targetsFor(runtime).flatMap((target) => {
    const found = rowsFor(target, rows);
    return found ? { workload: target.workload, label: target.label, ...compare(target, ...found) } : [];
  });
}
