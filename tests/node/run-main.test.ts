import { executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { run, runOnTerminal } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
const { node, deno, bun } = executables;
const IMPORTS = `import * as fs from 'node:fs'; import { attempt, attemptAsync, bail, configureBacktraces, defineFail, err, ok, runMain } from 'failure-node';`;
const program = (source) => write('main.mjs', `${IMPORTS}\n${source}\n`);
const HINT = '\nSet FAILURE_BACKTRACE=1 to see a backtrace.\n';

describe.each([
  ['Node', [node]],
  ['Deno', [deno, 'run', '--allow-env']],
  ['Bun', [bun]],
])('on %s', (_, runtime) => {
  const start = (source, options) => run([...runtime, program(source)], options);
  const piped = (source, reader) =>
    run(['bash', '-c', `"$@" ${reader}; exit \${PIPESTATUS[0]}`, 'bash', ...runtime, program(source)]);

  test.each(['() => ok(1)', 'async () => ok()', '() => {}'])('%s exits 0 in silence', async (main) => {
    expect(await start(`await runMain(${main});`)).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  test('an Err prints its report and exits 1', async () => {
    expect(await start(`await runMain(async () => bail('inner').context('outer'));`)).toEqual({
      code: 1,
      stdout: '',
      stderr: `Error: outer\n\nCaused by:\n    0: inner\n${HINT}`,
    });
  });

  const NO_CONFIG = `const NoConfig = defineFail('NoConfig', 'no config', { help: 'run init' }), options = { exitCode: { NoConfig: 78 } };`;

  test('a kind picks its exit code through context, and the report has its help', async () => {
    expect(
      await start(`${NO_CONFIG} await runMain(() => err(new NoConfig()).context('outer'), options);`),
    ).toMatchObject({
      code: 78,
      stderr: `Error: outer\n\nCaused by:\n    0: no config\n\nHelp: run init\n${HINT}`,
    });
    expect((await start(`${NO_CONFIG} await runMain(() => bail('other'), options);`)).code).toBe(1);
  });

  test.each([0, 256, 1.5, '"2"'])('the exit code %s is refused before main runs', async (code) => {
    const { stdout, stderr } = await start(
      `await runMain(() => console.log('ran'), { exitCode: { A: ${code} } });`,
    );
    expect([stdout, stderr]).toEqual([
      '',
      expect.stringContaining('the exit code of A must be from 1 to 255'),
    ]);
  });

  test.each(['function', 'async function'])(
    'a throw in a %s prints its stack and exits 101',
    async (keyword) => {
      const { code, stderr } = await start(
        `await runMain(${keyword} main() { throw new TypeError('a\\x1b', { cause: 'why' }); });`,
      );
      expect(stderr).toMatch(
        /^Uncaught TypeError: a\\u001b\n\nCaused by:\n {4}0: why\n\nStack of TypeError:\n {4}at main \(\S+main\.mjs:2:/,
      );
      expect(code).toBe(101);
    },
  );

  test('a long report is not cut short by a slow pipe', async () => {
    const { code, stdout } = await piped(
      `await runMain(() => bail('x'.repeat(2e6)));`,
      '2>&1 | (sleep 1; wc -c)',
    );
    expect([code, Number(stdout)]).toEqual([1, 'Error: \n'.length + 2e6 + HINT.length]);
  });

  test.each([
    [
      'a stream',
      `for (;;) { process.stdout.write('line\\n'); await new Promise((resolve) => setTimeout(resolve)); }`,
    ],
    [
      'console.log',
      `for (;;) { console.log('line'); await new Promise((resolve) => setTimeout(resolve, 1)); }`,
    ],
    [
      'an Err from writeSync',
      `for (;;) { const written = attempt(() => fs.writeSync(1, 'line\\n')); if (!written.ok && written.error.code !== 'EAGAIN') return written.context('printing'); }`,
    ],
  ])('a pipe closed under %s ends quietly with 0', async (_, body) => {
    expect(await piped(`await runMain(async () => { ${body} });`, '| head -1')).toEqual({
      code: 0,
      stdout: 'line\n',
      stderr: '',
    });
  });

  test.each([
    ['main', `console.log('last');`],
    ['a listener for exit', `process.on('exit', () => console.log('last'));`],
  ])('a last line from %s into a closed pipe leaves the exit code alone', async (_, last) => {
    // The reader closes its end, then says so. Several run at once, since a signal is late only on a busy machine.
    const file = program(`import process from 'node:process';
      await runMain(async () => {
        while (!fs.existsSync(process.argv[2])) await new Promise((resolve) => setTimeout(resolve, 5));
        process.exitCode = 3;
        ${last}
      });`);
    const script = '"$@" "$0" | (exec 0<&-; touch "$0"); code=${PIPESTATUS[0]}; rm "$0"; exit $code';
    const command = runtime.map((word) => word.replace('--allow-env', '--allow-all'));
    const runs = Array.from({ length: 8 }, (_, index) =>
      run(['bash', '-c', script, `${dir}/closed-${index}`, ...command, file]),
    );
    expect(await Promise.all(runs)).toEqual(Array(8).fill({ code: 3, stdout: '', stderr: '' }));
  });

  test('with an open pipe, what follows runMain and the listeners for exit all run', async () => {
    const source = `import process from 'node:process';
      await runMain(() => { process.on('exit', (code) => console.log('exit', String(code))); });
      console.log('after');`;
    expect(await piped(source, '| cat')).toEqual({ code: 0, stdout: 'after\nexit 0\n', stderr: '' });
  });

  test.each([
    [`attempt(() => fs.writeFileSync(fifo, Buffer.alloc(1 << 20)))`, ''],
    [`attemptAsync(pipeline(Array(99).fill(Buffer.alloc(1 << 16)), fs.createWriteStream(fifo)))`, ''],
    [
      `attemptAsync(pipeline(Array(99).fill(Buffer.alloc(1 << 16)), spawn('sh', ['-c', 'head -c 1 >/dev/null; exec 0<&-; sleep 1']).stdin))`,
      '',
    ],
    // The newline asks whether our own output is still open.
    [`attempt(() => { for (const fd = fs.openSync(fifo, 'w'); ; ) fs.writeSync(fd, 'text'); })`, '\n'],
  ])('the broken pipe of %s is reported, though stdout is a pipe', async (writing, stdout) => {
    const source = `import { spawn } from 'node:child_process'; import { pipeline } from 'node:stream/promises';
      import { Buffer } from 'node:buffer'; const fifo = 'fifo'; await runMain(() => ${writing}.context('upload failed'));`;
    const script =
      'rm -f fifo; mkfifo fifo; head -c 1 fifo >/dev/null 2>&1 & "$@" | cat; code=${PIPESTATUS[0]}; kill $! 2>/dev/null; exit $code';
    const command = runtime.map((word) => word.replace('--allow-env', '--allow-all'));
    expect(await run(['bash', '-c', script, 'bash', ...command, program(source)], { cwd: dir })).toEqual({
      code: 1,
      stdout,
      stderr: expect.stringMatching(/^Error: upload failed/),
    });
  });

  test.each(['bad.cjs', 'bad.mjs'])('a syntax error in %s is shown with its place', async (name) => {
    write(name, '\nconst a = ;\n');
    const command = runtime.map((word) => word.replace('--allow-env', '--allow-all'));
    for (const main of [
      `() => import('./${name}')`,
      `() => attemptAsync(import('./${name}')).context('loading')`,
    ]) {
      const { stderr } = await run([...command, program(`await runMain(${main});`)]);
      expect([stderr.includes(`${name}:2`), stderr.includes('const a = ;')], stderr).toEqual([true, true]);
    }
  });

  test.each([{ NO_COLOR: '1' }, { FORCE_COLOR: 'no' }, { NODE_DISABLE_COLORS: '1' }, {}])(
    'colour follows the runtime with %j',
    async (env) => {
      const { stdout } = await runOnTerminal([...runtime, program(`await runMain(() => bail('no'));`)], {
        env,
      });
      expect(stdout.includes('\x1b[1;31m')).toBe(Object.keys(env).length === 0);
    },
  );
});

test('Deno follows NO_COLOR with no permission', async () => {
  const file = program(`await runMain(() => bail('no'));`);
  expect((await runOnTerminal([deno, 'run', file], { env: { NO_COLOR: '1' } })).stdout).toMatch(/^Error: no/);
});

test.each([
  `attemptAsync(fs.promises.readFile('no-such-file')).context('reading')`,
  `attempt(() => fs.readFileSync('no-such-file')).context('reading')`,
])('no frame is printed twice for %s', async (step) => {
  const source = `async function load() { return await ${step}; }\nasync function main() { return await load(); }\nawait runMain(main);`;
  const { stderr } = await run([node, program(source)], { env: { FAILURE_BACKTRACE: '1' } });
  const frames = stderr.match(/^ {4}at .*/gm);
  expect([frames.length > 1, frames]).toEqual([true, [...new Set(frames)]]);
});

const start = (source, env) => run([node, program(source)], { env });

test('a pipe closed under console.log ends quietly with 0', async () => {
  const file = program(`await runMain(() => { setInterval(() => console.log('line'), 1); });`);
  const command = ['bash', '-c', '"$@" | head -1; exit ${PIPESTATUS[0]}', 'bash', node, file];
  expect(await run(command)).toEqual({ code: 0, stdout: 'line\n', stderr: '' });
});

test('an EPIPE from anything but our own output is a failure', async () => {
  const { code, stderr } =
    await start(`import { spawn } from 'node:child_process'; import { once } from 'node:events';
    const child = spawn('sh', ['-c', 'exec 0<&-; echo closed; sleep 1']);
    await once(child.stdout, 'data');
    child.stdin.write('text');
    await runMain(async () => err((await once(child.stdin, 'error'))[0]));`);
  expect([code, stderr]).toEqual([1, `Error: write EPIPE\n${HINT}`]);
});

test('a thrown value that is not an error is still shown', async () => {
  expect(await start(`await runMain(() => { throw { id: 1 }; });`)).toMatchObject({
    code: 101,
    stderr: `Uncaught value: {"id":1}\n`,
  });
});

test('there is no hint where the variable would not help', async () => {
  expect(
    (await start(`configureBacktraces({ enabled: false }); await runMain(() => bail('no'));`)).stderr,
  ).toBe('Error: no\n');
});

describe('colour', () => {
  const SOURCE = `await runMain(() => bail('inner').context('outer'));`;
  const PLAIN = `Error: outer\n\nCaused by:\n    0: inner\n${HINT}`;
  const COLOURED = `\x1b[1;31mError:\x1b[0m outer\n\n\x1b[1;33mCaused by:\x1b[0m\n    0: inner\n\n\x1b[2m${HINT.trim()}\x1b[0m\n`;

  test.each([
    [{}, COLOURED],
    [{ NO_COLOR: '' }, COLOURED],
    [{ NO_COLOR: '1' }, PLAIN],
    [{ FORCE_COLOR: '0' }, PLAIN],
    [{ TERM: 'dumb' }, PLAIN],
  ])('on a terminal with %j', async (env, expected) => {
    expect((await runOnTerminal([node, program(SOURCE)], { env })).stdout).toBe(expected);
  });

  test('FORCE_COLOR colours a pipe', async () => {
    expect((await start(SOURCE, { FORCE_COLOR: '1' })).stderr).toBe(COLOURED);
  });
});

test('on a terminal, frames and source lines are those of the TypeScript', async () => {
  const source = write(
    'app.ts',
    [
      `import { bail, type Fallible, runMain } from 'failure-node';`,
      `interface Unused { erased: true }`,
      `function load(): Fallible {`,
      `\treturn bail('no');`,
      `}`,
      `await runMain(load);`,
    ].join('\n'),
  );
  const outfile = `${dir}/app.mjs`;
  write(
    'app.mjs',
    bundle('', {
      stdin: undefined,
      entryPoints: [source],
      outfile,
      packages: 'external',
      sourcemap: 'inline',
    }),
  );
  const { stdout } = await runOnTerminal([node, '--enable-source-maps', outfile], {
    env: { FAILURE_BACKTRACE: '1', NO_COLOR: '1' },
  });
  expect(stdout.replaceAll(dir, '.')).toBe(
    [
      'Error: no',
      '',
      'Backtrace:',
      '    at load (./app.ts:4:9)',
      '    at <anonymous> (./app.ts:6:7)',
      '',
      'Source:',
      '    2 | interface Unused { erased: true }',
      '    3 | function load(): Fallible {',
      "    4 |   return bail('no');",
      '      |          ^',
      '    5 | }',
      '    6 | await runMain(load);',
      '',
    ].join('\n'),
  );
});

test('on Deno with no permission to read the environment, the hint names the flag', async () => {
  const { stderr } = await run([deno, 'run', program(`await runMain(() => bail('no'));`)]);
  expect(stderr).toBe('Error: no\n\nSet FAILURE_BACKTRACE=1 and pass --allow-env to see a backtrace.\n');
});
