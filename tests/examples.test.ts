import { join } from 'node:path';
import * as core from 'failure-core';
import { executables } from 'failure-runtimes';
import { describe, expect, test, vi } from 'vitest';
import { bundle } from './support/bundle.ts';
import { root } from './support/root.ts';
import { output, run, tsx } from './support/run.ts';
import { scratch } from './support/scratch.ts';
import { withWorkerd, worker } from './support/workerd.ts';

const { dir, write } = scratch();
const examples = join(root, 'examples');
const workerCode = (name, options) =>
  bundle(`export { default } from '../examples/worker/${name}.ts';`, options);

describe('the settings example', () => {
  const load = (content) =>
    run([...tsx, 'config/main.ts', write('settings.json', content)], { cwd: examples });

  test('the demo shows each file with backtraces off and on, and exits 0', async () => {
    const text = await output([...tsx, 'config/demo.ts'], { cwd: examples });
    expect(text.match(/exit code \d+/g).map((line) => line.split(' ').at(-1))).toEqual([
      '0',
      '66',
      '1',
      '0',
      '66',
      '1',
    ]);
    expect(text).toContain('\n\nHelp: copy good.json to missing.json, and edit it\n\n');
    expect(text.match(/Backtrace:\n {4}at \w+/g)).toEqual([
      'Backtrace:\n    at loadSettings',
      'Backtrace:\n    at parseSettings',
    ]);
  });

  test('every invalid setting is reported', async () => {
    const { code, stderr } = await load('{ "prot": 80, "host": 1 }');
    expect([code, stderr.split('\n').slice(4, 8)]).toEqual([
      1,
      [
        '    1: 3 failures',
        '       - prot: there is no such setting, only host, port, logLevel',
        '       - host: 1 is not a string',
        '       - port: it is missing',
      ],
    ]);
  });

  test('a byte-order mark is not an error', async () => {
    expect((await load('\ufeff{ "host": "a", "port": 1 }\r\n')).stdout).toBe(
      'would listen on a:1, logging at info\n',
    );
  });
});

describe('the core-only Worker', () => {
  test('answers on workerd', async () => {
    const answers = await withWorkerd([worker(workerCode('core-only'))], ({ fetch }) =>
      Promise.all(
        ['a=6&b=3', 'a=6', 'a=x&b=1', 'a=6&b=0'].map(async (query) => {
          const response = await fetch(`/?${query}`);
          return [response.status, await response.json()];
        }),
      ),
    );
    expect(answers).toEqual([
      [200, { quotient: 2 }],
      [400, { error: 'the query has no b' }],
      [400, { error: 'x is not a number' }],
      [422, { error: 'cannot divide by zero' }],
    ]);
  });

  test('holds none of the capture, parsing and environment code that a failure-web Worker does', () => {
    // The core uses `captureStackTrace` and `stackTraceLimit` on errors that are native anyway, so those are not marks.
    const marks = ['prepareStackTrace', 'eval at', 'FAILURE_BACKTRACE', 'localStorage', 'Deno', '.process'];
    const marksIn = (code) => marks.filter((mark) => code.includes(mark));
    expect(marksIn(workerCode('problems', { minify: true }))).toEqual(marks);
    expect(marksIn(workerCode('core-only', { minify: true }))).toEqual([]);
    // The private exports, which start with `_`, include the stack parser that failure-web uses.
    const names = Object.keys(core).filter((name) => !name.startsWith('_'));
    expect(marksIn(bundle(`export { ${names} } from 'failure-core';`, { minify: true }))).toEqual([]);
  });
});

test('the failure-web Worker logs everything and leaks nothing', async () => {
  const options = { kvNamespaces: ['USERS'], bindings: { FAILURE_BACKTRACE: '1' } };
  await withWorkerd([worker(workerCode('problems'), options)], async ({ fetch, log, miniflare }) => {
    const users = await miniflare.getKVNamespace('USERS');
    await Promise.all([users.put('user:ada', '{"age":36}'), users.put('user:corrupt', 'hunter2')]);
    const get = async (name) => (await fetch(`/?name=${name}`)).json();

    expect(await get('ada')).toEqual({ age: 36 });
    expect(await get('bo')).toEqual({
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      detail: 'there is no user called bo',
      name: 'NoSuchUser',
      kind: 'NoSuchUser',
      data: 'bo',
    });
    expect(await get('corrupt')).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
    });
    await vi.waitFor(
      () => expect(log()).toMatch(/could not load the user[^]*hunter2[^]*Backtrace:\n {4}at async loadUser/),
      60_000,
    );
  });
});

test('the Deno script checks, adds and reports', async () => {
  const script = join(examples, 'deno/sum.ts');
  const sum = (file, flags = ['--allow-read']) =>
    run([executables.deno, 'run', ...flags, script, file], { cwd: dir });
  write('good.txt', '1\r\n2.5\r\n');
  write('bad.txt', 'one\n2\nthree\n');

  await output([executables.deno, 'check', script]);
  expect(await sum('good.txt')).toEqual({ code: 0, stdout: '3.5\n', stderr: '' });
  expect(await sum('bad.txt')).toMatchObject({
    code: 1,
    stderr:
      'Error: bad.txt is invalid\n\nCaused by:\n    0: line 1\n    1: one is not a number\n\n' +
      'Set FAILURE_BACKTRACE=1 and pass --allow-env to see a backtrace.\n',
  });
  expect((await sum('good.txt', [])).stderr).toMatch(
    /^Error: could not read good.txt\n\nCaused by:\n.*Requires read access/,
  );
});
