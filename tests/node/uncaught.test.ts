import { canRun, executables, hasNode24 } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { EVERY_LINK, threeLinks } from '../conformance/programs.ts';
import { output, run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { write } = scratch();
const { node, node24, bun } = executables;
const ON = { FAILURE_BACKTRACE: '1' };
const program = (source) => `${threeLinks('failure-node')} import * as f from 'failure-node'; ${source}`;

describe.each(
  [
    ['Node', node],
    ['Node 24', node24],
  ].filter(canRun),
)('on %s', (_, runtime) => {
  test.each([
    [`(async () => f.err(make()).orThrow())();`, {}],
    [`f.errAsync(f.Failure.from(make())).orThrow();`, {}],
    [`Promise.reject(make());`, ON],
    [`Promise.reject(f.Failure.from(make()));`, ON],
  ])('the rejection of %s shows the chain, given %j', async (source, env) => {
    const { code, stderr } = await run([runtime, write('reject.mjs', program(source))], { env });
    expect(stderr).toMatch(EVERY_LINK);
    expect([code, stderr.includes('ERR_UNHANDLED_REJECTION')]).toEqual([1, false]);
  });

  test.each([
    ['make()', {}],
    ['make()', ON],
    ['f.Failure.from(make())', ON],
  ])('the parent of a thread that throws %s gets an error with its chain, given %j', async (error, env) => {
    write('thread.mjs', program(`f.err(${error}).orThrow();`));
    const parent = `import { Worker } from 'node:worker_threads'; import { formatChain } from 'failure-core';
      new Worker(new URL('thread.mjs', import.meta.url)).on('error', (e) => console.log(e instanceof Error, e.name, formatChain(e)));`;
    expect(await output([runtime, write('parent.mjs', parent)], { env })).toBe(
      'true NotFound outer text: middle text: root text\n',
    );
  });
});

// klona copies the prototype through `__proto__`, which Deno does not have.
test.each(
  [
    ['Node', node],
    ['Node 24', node24],
    ['Bun', bun],
  ].filter(canRun),
)("klona's full copy of a failure has its frames, and so has the original, on %s", async (_, runtime) => {
  const source =
    program(`import { klona } from 'klona/full'; const error = make(); const backtrace = klona(error.backtrace);
      console.log([backtrace, klona(error).backtrace, error.backtrace].map(({ frames }) => frames.length > 0).join());`);
  expect(await output([runtime, write('copy.mjs', source)], { env: ON })).toBe('true,true,true\n');
});

test.runIf(hasNode24)('runMain shows both errors of a SuppressedError, with their stacks', async () => {
  const source = `import { runMain } from 'failure-node'; function close() { throw new RangeError('close failed'); }
    await runMain(function write() { using file = { [Symbol.dispose]: close }; throw new TypeError('write failed'); });`;
  const { stderr } = await run([node24, write('using.mjs', source)]);
  expect(stderr).toMatch(
    /- write failed\n +- close failed\n[^]*Stack of TypeError:\n {4}at write[^]*Stack of RangeError:\n {4}at .*close/,
  );
});
