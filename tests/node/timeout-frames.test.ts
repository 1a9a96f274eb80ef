import { canRun, executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { write } = scratch();
const { node, node24, deno, bun } = executables;

describe.each(['failure-core', 'failure-core/mini'])('timeout of %s', (entry) => {
  const source = `import { backtraceOf } from 'failure-node';
    import { err, retry, timeout } from '${entry}';
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    async function slowTask() { await sleep(30); return err(new Error('gone')); }
    async function loadPage(ms) { return (await timeout(ms, slowTask)).error; }
    async function retryPage() { return (await retry(() => timeout(1e6, slowTask), { tries: 1 })).error; }
    const [own, retried, late] = [await loadPage(1e6), await retryPage(), await loadPage(1)];
    console.log(JSON.stringify([own.stack.includes('loadPage'), retried.stack.includes('retryPage'), backtraceOf(late).frames[0].function]));`;

  // In a bundle, the library's frames cannot be told from the program's by their file.
  const run = async (...command) =>
    JSON.parse(
      await output([...command, write('main.mjs', bundle(source, { platform: 'node' }))], {
        env: { FAILURE_BACKTRACE: '1' },
      }),
    );

  test.each(
    [
      ['Node', node],
      ['Node 24', node24],
      ['Deno', deno, 'run', '--allow-env'],
    ].filter(canRun),
  )("on %s, keeps its caller in the stack of a task's error and of a TimedOut", async (_, ...command) => {
    expect(await run(...command)).toEqual([true, true, 'loadPage']);
  });

  test('on Bun, starts the backtrace of a TimedOut at its caller', async () => {
    expect((await run(bun))[2]).toBe('loadPage');
  });
});
