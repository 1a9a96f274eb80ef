// One round of one workload: a fresh process for each case, all alive at once, and timed in turn.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { childEnv } from 'failure-runtimes';
import type { Findings } from './measure.ts';

async function start([program = '', ...args]: string[]) {
  const child = spawn(program, args, { env: childEnv(), stdio: ['pipe', 'pipe', 'inherit'] });
  // A process that has died is detected when its output ends, so write errors can be ignored.
  child.stdin.on('error', () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function answer(): Promise<string> {
    const line = await lines.next();
    if (line.done) throw new Error(`the case failed: ${args.slice(-5, -2).join(', ')}`);
    return line.value;
  }
  await answer();
  return { input: child.stdin, answer };
}

/**
 * Runs measure.ts once per case. Separate processes keep one case from affecting how another is optimised, and short
 * alternating turns make slowdowns affect all cases equally.
 */
export async function runRound(commands: string[][], turns: number): Promise<Findings[]> {
  const processes = [];
  try {
    for (const command of commands) processes.push(await start(command));
    for (let turn = 0; turn < turns; turn++) {
      for (const { input, answer } of processes) {
        input.write('turn\n');
        await answer();
      }
    }
  } finally {
    for (const { input } of processes) input.end();
  }
  return Promise.all(processes.map(async ({ answer }) => JSON.parse(await answer()) as Findings));
}
