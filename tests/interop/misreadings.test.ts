// Tools that wrap, compare, print or log what they are given must read ours as they read the built-in kind.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { attemptAsync, err, errAsync, errMsg, genFn, ok, okAsync } from 'failure-core';
import { executables } from 'failure-runtimes';
import pino from 'pino';
import { expect, test } from 'vitest';
import { shallow } from 'zustand/shallow';
import { root } from '../support/root.ts';
import { run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();

test.each([
  ['then', (promise) => promise.then((result) => result)],
  ['catch', (promise) => promise.catch(() => {})],
  ['finally', (promise) => promise.finally(() => {})],
])('what a tracer gets from %s is still an AsyncResult', async (_, trace) => {
  const twice = genFn(async function* () {
    return 2 * (yield* trace(trace(okAsync(4))));
  });
  expect([await twice().unwrap(), (await trace(errAsync('a')).context('b').unwrapErr()).message]).toEqual([
    8,
    'b',
  ]);
});

test('but the promise that we were given gains nothing', () => {
  const given = Promise.resolve(1);
  attemptAsync(given).then(() => {});
  expect(['context' in given, 'context' in given.then()]).toEqual([false, false]);
});

test('results are shallow-equal only if their contents are the same', () => {
  const list = [];
  const pairs = [
    [ok(1), ok(2)],
    [ok(1), err(1)],
    [err(1), err(2)],
    [ok([]), ok([])],
    [ok(list), ok(list)],
    [err(1), err(1)],
  ];
  expect(pairs.map(([a, b]) => shallow(a, b))).toEqual([false, false, false, false, true, true]);
});

test.each(['orThrow', 'unwrap'])(
  "vitest shows a native cause's stack and code through %s",
  async (method) => {
    write(
      `${method}/a.test.js`,
      `import { test } from 'vitest'; import { attempt } from 'failure-core';
    function connect() { throw Object.assign(new Error('refused'), { code: ['E', 'DOWN'].join('_') }); }
    test('a', () => { attempt(connect).context({ port: 1n }).context('no database').${method}(); });`,
    );
    write(`${method}/vitest.config.js`, 'export default {};');
    const command = [executables.node, join(root, 'node_modules/vitest/vitest.mjs'), 'run'];
    const { stdout, stderr } = await run(command, { cwd: join(dir, method), env: { NO_COLOR: '1' } });
    expect(stdout + stderr).toMatch(/connect a\.test\.js:2[^]*E_DOWN/);
  },
);

test('JSON shows neither', () => {
  const failure = err(Object.assign(new Error('refused'), { code: 'E_DOWN' })).context('a').error;
  expect(JSON.stringify([failure, failure.toJSON()])).not.toMatch(/E_DOWN|stack/);
});

test.each(['failure-core', 'failure-node', 'failure-web', 'failure-compat'])(
  'every class of %s has its name',
  async (name) => {
    const commonJs = createRequire(import.meta.url)(join(root, 'packages', name, 'dist/index.cjs'));
    for (const exported of [await import(name), commonJs]) {
      const classes = Object.keys(exported).filter((key) => /^[A-Z]/.test(key));
      expect(classes.map((key) => exported[key].name)).toEqual(classes);
    }
  },
);

test('so pino logs those', () => {
  const types = [];
  const log = pino({}, { write: (line) => types.push(JSON.parse(line).err.type) });
  for (const error of [errMsg('a'), errMsg('a').context('b')]) log.error(error);
  expect(types).toEqual(['Failure', 'Context']);
});
