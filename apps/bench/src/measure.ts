// The process that measures one case. Arguments: entrant, workload, label, milliseconds of warming up, turns.
// It says whenever it is ready, takes a turn for each line of input, and prints what it found when the input ends.
import process from 'node:process';
import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import { measure } from 'mitata';
import { runnerFor } from './runner.ts';
import type { Cases, WorkloadId } from './workloads.ts';

/** What one process found, per operation. */
export interface Findings {
  /** The time of each batch. */
  times: number[];
  bytes: number | null;
}

/** Long enough that each timing pays its share of garbage collection. */
const BATCH_MS = 3;
/** The first batch of a turn finds the caches full of another process's work. */
const BATCHES_PER_TURN = 2;

const [entrant = '', id = '', label = '', warming = '', turns = ''] = process.argv.slice(2);
const { cases } = (await import(new URL(`entrants/${entrant}.js`, import.meta.url).href)) as { cases: Cases };
const { workload, setUp, runBatch, checkAnswers } = runnerFor(cases, id as WorkloadId, label);

/** Grows the heap to its steady size before timing. Otherwise the first access to each new page would be timed. */
function warmHeap(): void {
  const kept = new Array<unknown>(2 ** 13).fill(null);
  for (let made = 0; made < 2 ** 17; made++) kept[made % kept.length] = new Array<number>(100).fill(made);
}

/** Warms the code up, and finds how many operations fill a batch. */
async function warmUp(milliseconds: number): Promise<number> {
  const chunk = workload.parts ? 1 : 100;
  let chunks = 1;
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    const start = performance.now();
    // Many short calls, so that the loop is compiled whole and not only replaced mid-run.
    for (let call = 0; call < chunks; call++) await runBatch(chunk);
    chunks = Math.ceil(chunks * Math.min(4, BATCH_MS / (performance.now() - start)));
  }
  return chunks * chunk;
}

/** The growth of the heap over runs in which nothing was collected. Bun does not report it. */
async function bytesPerOperation(batch: number): Promise<number | null> {
  if ('Bun' in globalThis || workload.parts) return null;
  const growth = async (count: number) => {
    const samples = [];
    for (let attempt = 0; attempt < 9; attempt++) {
      const before = getHeapStatistics().used_heap_size;
      await runBatch(count);
      samples.push(getHeapStatistics().used_heap_size - before);
    }
    const clean = samples.filter((sample) => sample >= 0).sort((a, b) => a - b);
    return clean[clean.length >> 1] ?? NaN;
  };
  // Slow operations allocate more, and too many of them would never fit between two collections.
  const count = batch < 5000 ? 100 : 500;
  return Math.max(0, Math.round(((await growth(count)) - (await growth(0))) / count));
}

const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
let batches = 0;

async function waitForTurn(): Promise<void> {
  if (batches++ % BATCHES_PER_TURN !== 0) return;
  console.log('ready');
  await lines.next();
}

warmHeap();
setUp?.();
const count = await warmUp(Number(warming));
// mitata awaits a computed parameter before each call, off the clock. It spends the first call on warming up.
const timed = Number(turns) * BATCHES_PER_TURN - 1;
const { samples } = await measure(
  function* () {
    yield { 0: waitForTurn, bench: (_turn: unknown) => runBatch(count) };
  },
  { min_samples: timed, max_samples: timed, warmup_samples: 0, gc: false },
);
await waitForTurn();

const times = samples.map((ns) => ns / (count * (workload.parts ?? 1)));
const findings: Findings = { times, bytes: await bytesPerOperation(count) };
await checkAnswers();
console.log(JSON.stringify(findings));
