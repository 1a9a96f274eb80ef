import { readFile } from 'node:fs/promises';
import { runInNewContext } from 'node:vm';
import { deserialize, fromError, serialize, toError } from 'failure-compat';
import { AggregateFail, attemptAsync, chain, errorCode, formatChain, rootCause } from 'failure-node';
import { executables, hasNode24 } from 'failure-runtimes';
import VError from 'verror';
import { expect, test } from 'vitest';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { serve } from '../support/serve.ts';

const { write } = scratch();

/** What was thrown, as a failure, and after each way out and back. */
async function forms(run) {
  const failure = fromError(await attemptAsync(run).unwrapErr());
  const copy = deserialize(JSON.parse(JSON.stringify(serialize(failure)))).unwrap();
  return [failure, copy, toError(failure)];
}

test('an fs error', async () => {
  for (const error of await forms(() => readFile('no-such-file'))) {
    expect(rootCause(error)).toMatchObject({
      code: 'ENOENT',
      errno: -2,
      syscall: 'open',
      path: 'no-such-file',
    });
  }
});

test('fetch to a closed loopback port', async () => {
  const { url, close } = await serve(() => {});
  await close();
  for (const error of await forms(() => fetch(url))) {
    expect([formatChain(error), errorCode(error)]).toEqual([
      `fetch failed: connect ECONNREFUSED ${new URL(url).host}`,
      'ECONNREFUSED',
    ]);
    expect(chain(error)[0]).toBeInstanceOf(TypeError);
  }
});

test('Promise.any', async () => {
  const all = await forms(() => Promise.any([Promise.reject(new RangeError('a')), Promise.reject('b')]));
  expect(all.map(formatChain)).toEqual(Array(3).fill('All promises were rejected [a; b]'));
  expect(all.map((error) => error.constructor)).toEqual([AggregateFail, AggregateFail, AggregateError]);
});

test("an aborted signal's DOMException", async () => {
  for (const error of await forms(() => AbortSignal.abort().throwIfAborted())) {
    const root = rootCause(error);
    expect([root instanceof DOMException, root.name, root.code, root.message]).toEqual([
      true,
      'AbortError',
      20,
      'This operation was aborted',
    ]);
  }
});

test.runIf(hasNode24)('a SuppressedError from native using, on Node 24', async () => {
  const source = `import { deserialize, fromError, serialize } from 'failure-compat'; import { formatChain } from 'failure-core';
    const failing = (text) => ({ [Symbol.dispose]() { throw new Error(text); } });
    try { using a = failing('third'), b = failing('second'); throw new Error('first'); } catch (thrown) {
      const copy = deserialize(JSON.parse(JSON.stringify(serialize(thrown)))).unwrap();
      console.log(JSON.stringify([copy instanceof SuppressedError, ...[thrown, copy].map((e) => fromError(e).errors.map(formatChain))]));
    }`;
  const order = ['first', 'second', 'third'];
  expect(JSON.parse(await output([executables.node24, write('using.mjs', source)]))).toEqual([
    true,
    order,
    order,
  ]);
});

test('a SuppressedError from lowered using', async () => {
  const all = await forms(() => {
    using _resource = { [Symbol.dispose]: () => JSON.parse('') };
    throw new Error('first');
  });
  for (const error of all) expect(error.errors.map(({ name }) => name)).toEqual(['Error', 'SyntaxError']);
});

test('an error from node:vm', async () => {
  const all = await forms(() =>
    runInNewContext(
      'throw Object.assign(new RangeError("far", { cause: new Error("away") }), { at: new Date(5) })',
    ),
  );
  for (const error of all)
    expect([formatChain(error), error.name, chain(error)[0].at.getTime()]).toEqual([
      'far: away',
      'RangeError',
      5,
    ]);
  expect(chain(all[1])[0]).toBeInstanceOf(RangeError);
});

test('VError', async () => {
  const inner = new VError({ name: 'DiskError', cause: new Error('root'), info: { id: 1 } }, 'middle');
  for (const error of await forms(() => Promise.reject(new VError(inner, 'outer')))) {
    expect(chain(error).map(({ name }) => name)).toEqual(['VError', 'DiskError', 'Error']);
    expect([formatChain(error), chain(error)[1].jse_info]).toEqual(['outer: middle: root', { id: 1 }]);
  }
});

test.each(['text', 404, null, undefined, { status: 500 }])('a thrown %j', async (value) => {
  const [failure, copy, native] = await forms(() => Promise.reject(value));
  expect([failure.asFail(), copy.asFail(), native.data]).toEqual([value, value, value]);
});
