// Real signals to a real process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { childEnv, executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { write } = scratch();
const { node, deno, bun } = executables;
const SET_UP = `import { setTimeout as sleep } from 'node:timers/promises';
  import { attemptAsync, bail, err, gatherAsync, ok, retry, runMain, shutdownSignal, timeout } from 'failure-node';
  const signal = shutdownSignal();
  const endless = () => retry(() => bail('down'), { tries: Infinity, delay: 5, signal });`;

describe.each([
  ['Node', [node]],
  ['Deno', [deno, 'run', '--allow-env']],
  ['Bun', [bun]],
])('on %s', (_, [command, ...flags]) => {
  /** Runs a `main`, and once it has started sends it signals, with waits in milliseconds between them. */
  async function interrupt(main, ...steps) {
    const file = write('main.mjs', `${SET_UP} console.log('ready'); await runMain(${main});`);
    const child = spawn(command, [...flags, file], { env: childEnv() });
    const ended = Promise.all([once(child, 'close'), text(child.stderr)]);
    await once(child.stdout, 'data');
    for (const step of steps) await (typeof step === 'number' ? sleep(step) : child.kill(step));
    const [[code], stderr] = await ended;
    return [code, stderr];
  }

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s cancels the work, and the exit code is %d with no report', async (name, code) => {
    expect(await interrupt(`() => gatherAsync([endless(), endless()]).context('outer')`, name)).toEqual([
      code,
      '',
    ]);
  });

  test('so it is where the abort is thrown', async () => {
    expect(await interrupt(`() => sleep(60_000, ok(), { signal })`, 'SIGINT')).toEqual([130, '']);
  });

  test('an error beside the cancellation is reported', async () => {
    const [code, stderr] = await interrupt(
      `() => gatherAsync([bail('the disk is full'), endless()])`,
      'SIGINT',
    );
    expect([code, stderr]).toEqual([130, expect.stringContaining('the disk is full')]);
  });

  test('one Ctrl-C that arrives twice lets the program finish, and then it succeeds', async () => {
    expect(
      await interrupt(`async () => { await endless(); await sleep(300); }`, 'SIGINT', 20, 'SIGINT'),
    ).toEqual([0, '']);
  });

  test('a second one ends the process at once', async () => {
    expect(await interrupt(`() => sleep(200_000)`, 'SIGINT', 1500, 'SIGTERM')).toEqual([143, '']);
  });

  test('any number of listeners gives no warning, and nothing keeps a finished program alive', async () => {
    const source = `${SET_UP} for (let count = 0; count < 50; count++) shutdownSignal().addEventListener('abort', () => {});
      process.on('warning', console.log); await runMain(() => retry(() => timeout(1e9, () => ok(), { signal })));`;
    expect(await output([command, ...flags, write('quiet.mjs', source)])).toBe('');
  });
});
