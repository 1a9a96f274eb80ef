// Runs one case in batches, and checks its answers. It needs nothing of any platform.
import { type Case, type Cases, type Workload, type WorkloadId, workloads } from './workloads.ts';

export function runnerFor(cases: Cases, id: WorkloadId, label: string) {
  const workload: Workload = workloads[id];
  const { run, read = (output) => output, setUp } = cases[id]?.[label] as Case;
  const inputs = workload.inputs() as never[];

  // Every output is stored, so the engine cannot skip the work of making it.
  const outputs = new Array<unknown>(1024).fill(null);
  let cursor = 0;

  function runSync(count: number): void {
    let at = cursor;
    for (let done = 0; done < count; done++) {
      outputs[done & 1023] = run(inputs[at] as never);
      if (++at === inputs.length) at = 0;
    }
    cursor = at;
  }

  async function runAsync(count: number): Promise<void> {
    for (let done = 0; done < count; done++)
      outputs[done & 1023] = await run(inputs[done % inputs.length] as never);
  }

  async function checkAnswers(): Promise<void> {
    for (const input of [...inputs.slice(0, 200), ...((workload.extraInputs ?? []) as never[])]) {
      const answer = read((await run(input)) as never);
      const expected = workload.answer(input);
      if (answer !== expected)
        throw new Error(`${label} returned ${String(answer)}, but ${String(expected)} was expected`);
    }
  }

  const runBatch: (count: number) => unknown = workload.isAsync ? runAsync : runSync;
  return { workload, setUp, runBatch, checkAnswers };
}
