// When `runMain` ends a process, and when it lets one run on. These tests mostly wait, so they run concurrently.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { childEnv, executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { write } = scratch();
const { node, deno, bun } = executables;
const SETUP = `import { once } from 'node:events'; import * as fs from 'node:fs'; import { createServer } from 'node:http';
  import process from 'node:process'; import { setTimeout as sleep } from 'node:timers/promises';
  import { attempt, bail, Cancelled, err, Fail, ok, runMain, shutdownSignal } from 'failure-node';
  const options = { exitCode: { Held: 75 }, format: ({ message }) => message };
  const stayOpen = () => setInterval(() => {}, 1000);`;
const STILL_OPEN =
  'runMain: ending the process, because something was still open 5 seconds after main failed, such as a server, a connection or a timer.\n';

let count = 0;
const program = (source) => write(`${count++}.mjs`, `${SETUP}\n${source}`);
const main = (body) => `await runMain(async () => { ${body} }, options);`;

describe.concurrent.each([
  ['Node', [node]],
  ['Deno', [deno, 'run', '--allow-all']],
  ['Bun', [bun]],
])('on %s', (name, runtime) => {
  const start = (source) => run([...runtime, program(source)]);
  const piped = (source, reader) =>
    run(['bash', '-c', `"$@" ${reader}; exit \${PIPESTATUS[0]}`, 'bash', ...runtime, program(source)]);

  describe('after a failure', () => {
    test.each([
      ['an Err and a server', `createServer().listen(0, '127.0.0.1'); return bail('no');`, 1],
      ['a listed throw and a timer', `stayOpen(); throw new Fail('Held', 'no');`, 75],
    ])('with %s, the process ends after a grace period, and says why', async (_, body, code) => {
      expect(await start(`${main(body)} setTimeout(console.log, 2000, 'flushed');`)).toEqual({
        code,
        stdout: 'flushed\n',
        stderr: `no\n${STILL_OPEN}`,
      });
    });

    test('the grace period does not itself keep the process alive', async () => {
      const source = `${main(`return bail('no');`)} (await import('node:timers')).setTimeout(console.log, 4000, 'alive').unref();`;
      expect(await start(source)).toEqual({ code: 1, stdout: '', stderr: 'no\n' });
    });

    test.each([
      ['stdout', '', ''],
      ['stdout', 'stayOpen();', STILL_OPEN],
      ['stderr', '', ''],
      ['stderr', 'stayOpen();', STILL_OPEN],
    ])(
      'a reader of %s that is slower than the grace period gets everything, given "%s"',
      async (stream, open, notice) => {
        const source = `${main(`${open} return bail('no');`)} process.${stream}.write('x'.repeat(2e6));`;
        const { code, stdout, stderr } = await piped(
          source,
          `${stream === 'stderr' ? '2>&1' : ''} | (sleep 7; cat)`,
        );
        expect([code, stdout.replaceAll(/[^x]/g, '').length, (stdout + stderr).replaceAll('x', '')]).toEqual([
          1,
          2e6,
          `no\n${notice}`,
        ]);
      },
    );

    test('a closed pipe ends the process quietly, although a timer is open', async () => {
      const body = `stayOpen(); for (;;) { const written = attempt(() => fs.writeSync(1, 'line\\n'));
        if (!written.ok && written.error.code !== 'EAGAIN') return written; }`;
      expect(await piped(main(body), '| head -1')).toEqual({ code: 0, stdout: 'line\n', stderr: '' });
    });
  });

  test('Ok never forces an exit', async () => {
    expect(await start(main(`setTimeout(console.log, 6500, 'still running'); return ok();`))).toEqual({
      code: 0,
      stdout: 'still running\n',
      stderr: '',
    });
  });

  describe('after a shutdown signal', () => {
    const SIGNALLED = `const signal = shutdownSignal(), alive = stayOpen();
      process.kill(process.pid, 'SIGTERM'); await once(signal, 'abort');`;

    test.each([
      [`return err(new Cancelled({ cause: signal.reason }));`, ''],
      [
        `return err(Object.assign(new Cancelled({ cause: signal.reason }), { errors: ['the last try'] }));`,
        '',
      ],
      [`signal.throwIfAborted();`, ''],
      [`return bail('no');`, 'no\n'],
    ])('%s ends the process after the same grace period', async (ending, report) => {
      expect(await start(`${main(SIGNALLED + ending)} setTimeout(console.log, 2000, 'flushed');`)).toEqual({
        code: 143,
        stdout: 'flushed\n',
        stderr: report + STILL_OPEN,
      });
    });

    test.each([
      ['a main that is still running', `await sleep(6500); console.log('done');`],
      ['Ok', `setTimeout(console.log, 6500, 'done');`],
    ])('%s is not cut short', async (_, ending) => {
      expect(await start(main(`${SIGNALLED} clearInterval(alive); ${ending}`))).toEqual({
        code: 0,
        stdout: 'done\n',
        stderr: '',
      });
    });
  });

  describe('in a pipeline', () => {
    const READY = `const signal = shutdownSignal(), alive = stayOpen(); console.log('ready');`;
    const WAIT_FOR_READER = `while (!fs.existsSync(process.argv[1] + '.closed'));`;
    const CLEANUP = `for (let line = 0; line < 4; line++) { log('closing\\n'); await sleep(100); }
      fs.writeFileSync(process.argv[1] + '.done', '');`;
    const TO_STDOUT = `const log = (line) => process.stdout.write(line);`;

    /** Sends SIGINT to a program and to the reader of its output, as Ctrl-C does. */
    async function pressCtrlC(source, redirect = '') {
      const file = program(source);
      const script = `trap : INT; "$@" ${redirect} | (trap : INT; cat; exec 0<&-; touch "$0.closed"); exit \${PIPESTATUS[0]}`;
      const shell = spawn('bash', ['-c', script, file, ...runtime, file], {
        env: childEnv(),
        detached: true,
      });
      const ended = Promise.all([once(shell, 'close'), text(shell.stderr)]);
      await once(shell.stdout, 'data');
      process.kill(-shell.pid, 'SIGINT');
      const [[code], stderr] = await ended;
      return { code, stderr, hasCleanedUp: existsSync(`${file}.done`) };
    }
    const AFTER_ABORT = `${READY} await once(signal, 'abort'); ${WAIT_FOR_READER} ${CLEANUP}`;
    const FINISHED = { code: 0, stderr: '', hasCleanedUp: true };

    test.each([
      ['console.log', ''],
      ['process.stdout.write', ''],
      ['console.error', '2>&1'],
      ['process.stderr.write', '2>&1'],
    ])('Ctrl-C lets a shutdown finish that logs with %s', async (write, redirect) => {
      const source = `const log = (line) => ${write}(line); ${main(`${AFTER_ABORT} clearInterval(alive);`)}`;
      expect(await pressCtrlC(source, redirect)).toEqual(FINISHED);
    });

    test('it also does without runMain', async () => {
      expect(await pressCtrlC(`${TO_STDOUT} ${AFTER_ABORT} clearInterval(alive);`)).toEqual(FINISHED);
    });

    test('it also does when a busy program finds the pipe closed before it sees the signal', async () => {
      const body = `${READY} ${WAIT_FOR_READER} log('busy\\n'); await once(signal, 'abort'); ${CLEANUP} clearInterval(alive);`;
      expect(await pressCtrlC(TO_STDOUT + main(body))).toEqual(FINISHED);
    });

    test.each([
      ['the closed pipe', `clearInterval(alive); return attempt(() => fs.writeSync(1, 'a\\n'));`, '', ''],
      ['another error', `clearInterval(alive); return bail('no');`, '', 'no\n'],
      ['something left open, and stderr closed too', `return bail('no');`, '2>&1', ''],
    ])('a shutdown that fails with %s exits with 130', async (_, ending, redirect, stderr) => {
      expect(await pressCtrlC(TO_STDOUT + main(AFTER_ABORT + ending), redirect)).toEqual({
        code: 130,
        stderr,
        hasCleanedUp: true,
      });
    });

    test.each([
      ['timers', `console.log('line'); await sleep(1);`],
      [
        'a write that rejects',
        `await new Promise((resolve, reject) => process.stdout.write('line\\n', (error) => (error ? reject(error) : resolve())));`,
      ],
      // This loop never yields to the event loop. Bun reports a closed pipe only once, so it would not end there.
      ...(name === 'Bun'
        ? []
        : [['its own writes', `await new Promise((resolve) => process.stdout.write('line\\n', resolve));`]]),
    ])('with no signal, a closed pipe still quietly ends a program that waits for %s', async (_, step) => {
      expect(await piped(main(`shutdownSignal(); for (;;) { ${step} }`), '| head -1')).toEqual({
        code: 0,
        stdout: 'line\n',
        stderr: '',
      });
    });
  });
});
