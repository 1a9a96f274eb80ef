// Which throws `runMain` treats like an `Err`, and which it treats as bugs.
import { executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { write } = scratch();
const { node, deno, bun } = executables;
const SETUP = `import { raise, toError } from 'failure-compat';
  import { attempt, defineEnum, defineFail, err, errAsync, Fail, Failure, inContext, runMain } from 'failure-node';
  class Held extends defineFail('Held', 'the lock is held', { help: 'wait', backtrace: false }) {}
  class NativeHeld extends defineFail('Held', 'the lock is held', { help: 'wait', native: true }) {}
  const Lock = defineEnum('Lock', { Held: 'the lock is held' }, { help: { Held: 'wait' } });
  const exitCode = { Held: 75 };
  const fail = (thrown) => { throw thrown; };`;
const BARE = 'Error: the lock is held\n\nHelp: wait\n';
const UNDER_CONTEXT = 'Error: outer\n\nCaused by:\n    0: the lock is held\n\nHelp: wait\n';
/** `report` finds no help in a native copy that has been caught again. */
const OF_A_COPY = 'Error: outer\n\nCaused by:\n    0: the lock is held\n';

describe.each([
  ['Node', [node]],
  ['Deno', [deno, 'run', '--allow-env']],
  ['Bun', [bun]],
])('on %s', (_, runtime) => {
  const start = (body, options = '{ exitCode }') =>
    run([...runtime, write('main.mjs', `${SETUP} await runMain(() => ${body}, ${options});`)]);

  test.each([
    [`fail(new Held())`, BARE],
    [`fail(new NativeHeld())`, BARE],
    [`fail(new Lock.Held())`, BARE],
    [`Promise.reject(new Held())`, BARE],
    [`fail(Failure.from(new Held()))`, BARE],
    [`raise(new Held())`, BARE],
    [`inContext('outer', () => fail(new Held()))`, UNDER_CONTEXT],
    [`errAsync(new Held()).context('outer').orThrow()`, UNDER_CONTEXT],
    [`fail(Failure.from(new Held().context('outer')))`, UNDER_CONTEXT],
    [`errAsync(new Held()).context('outer').unwrapOrElse(raise)`, UNDER_CONTEXT],
    [`fail(toError(new Held().context('outer')))`, UNDER_CONTEXT],
    [`inContext('outer', () => raise(new Held()))`, OF_A_COPY],
    [`attempt(() => raise(new Held().context('outer')))`, OF_A_COPY],
  ])('%s is reported like an Err, with its exit code', async (body, report) => {
    const { code, stderr } = await start(body);
    expect([code, stderr.replace(/\nSet FAILURE_BACKTRACE.*\n/, '')]).toEqual([75, report]);
  });

  test.each([
    ['an unlisted kind', `fail(new Fail('Other', 'other'))`],
    [
      'a listed kind that only caused the error',
      `fail(new Fail('Other', 'other', 1, { cause: new Held() }))`,
    ],
    ['a panic', `err(new Held()).unwrap()`],
    ['a native error with a listed kind', `fail(Object.assign(new Error('native'), { kind: 'Held' }))`],
    ['a plain object with a listed kind', `fail({ kind: 'Held', message: 'plain' })`],
    ['a kind that every object inherits', `fail(new Fail('constructor', 'inherited'))`],
    ['a native error under context', `inContext('outer', () => null.field)`],
    ['undefined', `fail()`],
  ])('%s is still a bug', async (_, body) => {
    expect(await start(body)).toMatchObject({ code: 101, stderr: expect.stringMatching(/^Uncaught /) });
  });

  test('format receives the original of a raised failure', async () => {
    const options = `{ exitCode, format: (error) => String(error instanceof Held) }`;
    expect(await start(`raise(new Held())`, options)).toEqual({ code: 75, stdout: '', stderr: 'true\n' });
  });

  test.each(['2', '() => 2', '[2]', `new Map([['Held', 2]])`, 'null'])(
    'exitCode: %s is refused before main runs',
    async (exitCode) => {
      expect(await start(`console.log('ran')`, `{ exitCode: ${exitCode} }`)).toEqual({
        code: 1,
        stdout: '',
        stderr: expect.stringContaining('exitCode expects an object with a code for each kind'),
      });
    },
  );
});
