// Ordinary tools, on code that throws.
import assert from 'node:assert/strict';
import { format, inspect } from 'node:util';
import * as f from 'failure-node';
import { executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { tool } from '../packaging/consumer.ts';
import { run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
const { node, deno, bun } = executables;
class NoUser extends f.defineFail('NoUser', (id) => `no user ${id}`) {}
class NoSeat extends f.defineFail('NoSeat', 'no seat') {}
const thrownBy = (fn) => f.attempt(fn, (thrown) => thrown).unwrapErr();
const firstFrame = ({ stack }) => stack.split('\n').find((line) => /^\s+at (?!.*\(node:)/.test(line));
const NATIVE = `import { defineFail, inContext } from 'failure-core/mini';
  class NoUser extends defineFail('NoUser', (id) => 'no user ' + id, { native: true }) {}
  function findUser() { throw new NoUser(7, { cause: new Error('no ' + 'row') }); }`;

describe.each([
  ['Node', [node]],
  ['Deno', [deno, 'run', '--allow-env']],
  ['Bun', [bun]],
])('on %s', (_, runtime) => {
  const start = (source, prefix = []) =>
    run([...prefix, ...runtime, write('main.mjs', source)], { env: { NO_COLOR: '1' } });
  const main = (rest) =>
    `import process from 'node:process'; import * as f from 'failure-node'; await f.runMain(${rest});`;

  test.each([
    ['an unhandled rejection', `(async () => findUser())();`],
    ['an uncaught error', `findUser();`],
    ['one under context', `inContext('could not log in', findUser);`],
    ['one with a platform package', `import 'failure-node'; findUser();`],
  ])('%s of a native failure shows its frames and its cause', async (_, source) => {
    const { code, stderr } = await start(`${NATIVE} ${source}`);
    expect(['no user 7', 'at findUser', 'no row'].filter((part) => !stderr.includes(part))).toEqual([]);
    expect([code, stderr.includes('ERR_UNHANDLED_REJECTION')]).toEqual([1, false]);
  });

  test('after a throw, runMain ends a process that a timer keeps alive, once its output has drained', async () => {
    const source = main(
      `() => { setInterval(() => {}, 9); process.stdout.write('x'.repeat(2e6)); throw new Error('a'); }`,
    );
    const script = '"$@" | (sleep 1; wc -c); exit ${PIPESTATUS[0]}';
    expect(await start(source, ['bash', '-c', script, 'bash'])).toMatchObject({
      code: 101,
      stdout: '2000000\n',
    });
  });

  test('after an Err, work that is under way has longer to finish', async () => {
    expect(
      (await start(main(`() => { setTimeout(console.log, 900, 'done'); return f.bail('a'); }`))).stdout,
    ).toBe('done\n');
  });

  test.each([
    [`() => f.bail('b').context('a'), { format: f.formatChain }`, 1, /^a: b\n$/],
    [`() => { throw 'text'; }, { format: ({ message }) => message + '\\n' }`, 101, /^text\n$/],
    [`() => f.bail('first'), { format: () => null.second }`, 1, /^Error: first[^]*Uncaught TypeError/],
  ])('format takes the place of the report in runMain(%s)', async (rest, code, pattern) => {
    expect(await start(main(rest))).toMatchObject({ code, stderr: expect.stringMatching(pattern) });
  });

  test.each([
    [`new (f.defineFail('Usage', 'usage', { backtrace: false }))()`, false],
    [`'text'`, false],
    [`new Error('native')`, true],
    [`new (f.defineFail('Usage', 'usage', { backtrace: false }))({ cause: new Error('native') })`, true],
  ])('for %s, advice to switch backtraces on is %s', async (error, isAdvised) => {
    expect((await start(main(`() => f.err(${error})`))).stderr.includes('FAILURE_BACKTRACE')).toBe(isAdvised);
  });

  test('a full disk under stderr keeps the exit code', async () => {
    const source = main(`() => f.bail('a'), { exitCode: { Failure: 74 } }`);
    expect((await start(source, ['sh', '-c', '"$@" 2>/dev/full', 'sh'])).code).toBe(74);
  });
});

test.each([
  [
    `() => f.attemptAsync(pipeline(['a'], process.stdout)).context('no export'), { exitCode: { _: 1 } }`,
    /^Error: no export/,
  ],
  [`() => void process.stdout.write('a')`, /^Error: could not write the output[^]*ENOSPC/],
  [`() => void setInterval(() => process.stdout.write('a'), 9)`, /ENOSPC/],
])('a full disk under stdout fails runMain(%s)', async (rest, pattern) => {
  const source = `import { pipeline } from 'node:stream/promises'; import * as f from 'failure-node'; await f.runMain(${rest});`;
  const ended = await run(['sh', '-c', '"$@" >/dev/full', 'sh', node, write('full.mjs', source)]);
  expect(ended).toMatchObject({ code: 1, stderr: expect.stringMatching(pattern) });
});

test("AVA's t.throws takes a native failure", async () => {
  write('package.json', '{ "type": "module" }');
  write(
    'user.test.js',
    `import test from 'ava'; ${NATIVE} test('throws', (t) => t.is(t.throws(findUser, { instanceOf: NoUser }).data, 7));`,
  );
  const { code, stdout } = await run([node, tool('ava/entrypoints/cli.mjs')], { cwd: dir });
  expect([code, stdout]).toEqual([0, expect.stringContaining('1 test passed')]);
});

describe("Node's console", () => {
  const under = (count, error) =>
    Array.from({ length: count }).reduce((cause) => cause.context('step'), error);

  test('shows the root of a long chain, and the members under a context', () => {
    expect(format(under(20, new NoUser(7, { cause: new Error('the root') })))).toContain('the root');
    expect(format(under(3, new f.AggregateFail([under(3, new NoUser(1)), new Error('second')])))).toMatch(
      /no user 1[^]*second/,
    );
  });

  test('still cuts off deep data, and ends on a cycle, a huge chain and shared members', () => {
    const ring = new NoUser(1);
    ring.cause = ring.context('a');
    const shared = Array.from({ length: 40 }).reduce((inner) => new f.AggregateFail([inner, inner]), ring);
    for (const error of [ring, under(10_000, ring), shared])
      expect(inspect(error).length).toBeLessThan(3_000_000);
    expect(format(new NoUser({ a: { b: { c: 'deep' } } }))).not.toContain('deep');
  });
});

describe('node:assert', () => {
  test.each([NoSeat, f.Fail, f.Context, f.defineEnum('E', { A: 'a' })])(
    'shows the real error where it expected %o',
    (type) => {
      expect(() => assert.throws(() => JSON.parse('{'), type)).toThrow(/instance of[^]*SyntaxError/);
    },
  );

  test.each([
    ['native errors', (id) => Object.assign(new Error('a'), { code: id })],
    ['aggregates', (id) => new f.AggregateFail([id])],
    ['thrown objects', (id) => ({ message: 'a', id })],
  ])('tells apart %s that are each in a Failure, and no output gains a field', (_, make) => {
    assert.deepEqual(f.Failure.from(make(1)), f.Failure.from(make(1)));
    assert.notDeepEqual(f.Failure.from(make(1)), f.Failure.from(make(2)));
    expect(Object.keys(f.Failure.from(make(1)))).toEqual(['name', 'kind', 'message', 'data']);
  });

  test('the console still shows no field of the error in a Failure', () => {
    expect(format(f.Failure.from(Object.assign(new Error('a'), { token: 'hunter2' })))).not.toContain(
      'hunter2',
    );
  });
});

test('a Panic starts at the caller', async () => {
  const panics = [
    () => f.err(1).unwrap(),
    () => f.err(1).expect('a'),
    () => f.ok([1, 2]).unwrapErr(),
    () => f.matchError(1, {}),
  ].map(thrownBy);
  const later = async () => void (await f.errAsync(1).unwrap());
  for (const panic of [...panics, await later().catch((error) => error)])
    expect(firstFrame(panic)).toContain('throwing.test.ts');
  expect(panics[2].message).toBe('unwrapErr on an Ok: 1,2');
});

describe('inContext', () => {
  test('a rejection gets a native context that starts at the function which awaits it', async () => {
    const logIn = async () => void (await f.inContext({ id: 7 }, () => Promise.reject(new NoUser(7))));
    const error = await logIn().catch((thrown) => thrown);
    expect([firstFrame(error), error.data, f.matchError(error, { NoUser: ({ data }) => data })]).toEqual([
      expect.stringContaining('logIn'),
      { id: 7 },
      7,
    ]);
  });

  test('an Err is no throw, and an AsyncResult keeps its methods', async () => {
    const failed = f.err(1);
    expect(f.inContext('a', () => failed)).toBe(failed);
    expect(await f.inContext('a', () => f.errAsync(1)).unwrapErr()).toBe(1);
  });
});
