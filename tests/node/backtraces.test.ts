import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { canRun, executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
const { node, node24, deno, bun } = executables;
const IMPORTS = `import * as f from 'failure-node'; const print = (value) => console.log(JSON.stringify(value));
  class Gone extends f.defineFail('Gone', 'gone') {} const names = (e) => f.backtraceOf(e)?.frames.map((frame) => frame.function);`;

async function evaluate(
  source,
  setting = '1',
  { command = [node], name = 'main.mjs', build = (text) => text } = {},
) {
  const env = setting === null ? {} : { FAILURE_BACKTRACE: setting };
  return JSON.parse(await output([...command, write(name, build(`${IMPORTS}\n${source}`))], { env }));
}

describe('FAILURE_BACKTRACE', () => {
  const SOURCE = `print(f.gen(function* user() { return f.err(new Gone()); }).error.backtrace?.frames ?? null);`;

  test.each([null, '', '0', 'false', ' OFF ', 'No'])('%j captures nothing', async (setting) => {
    expect(await evaluate(SOURCE, setting)).toBeNull();
  });

  test.each(['1', 'true', 'anything'])('%j hides the runtime and the library', async (setting) => {
    const file = pathToFileURL(join(dir, 'main.mjs')).href;
    expect(await evaluate(SOURCE, setting)).toEqual([
      { function: 'user', file, line: 3, column: 45 },
      { file, line: 3, column: 9 },
    ]);
  });

  test.each(['full', ' Full '])('%j shows every frame', async (setting) => {
    const files = (await evaluate(SOURCE, setting)).map(({ file }) => file).join(' ');
    expect(files).toMatch(/main\.mjs .*failure-core\/dist.* node:internal/);
  });
});

describe.each(
  [
    ['Node', { command: [node] }],
    ['Node 24', { command: [node24] }],
    ['Deno', { command: [deno, 'run', '--allow-env'] }],
    ['Node, bundled', { build: (text) => bundle(text) }],
  ].filter(canRun),
)('async callers on %s', (_, options) => {
  const callers = (inner) =>
    evaluate(
      `const tick = () => new Promise((resolve) => setTimeout(resolve));
      const inner = f.genFn(async function* third() { await tick(); ${inner} });
      const middle = f.genFn(async function* second() { return yield* inner().context('a').map(String); });
      const outer = f.genFn(async function* first() { return yield* await middle(); });
      async function main() { print(names((await outer()).error).slice(0, 4).map((name) => name.replace('async ', ''))); }
      await main();`,
      '1',
      options,
    );

  test.each([
    `yield* f.err(new Gone());`,
    `yield* f.attemptAsync(tick().then(() => JSON.parse('{'))).context('a');`,
    `yield* f.attemptAsync(tick().then(() => JSON.parse('{'))).withContext(() => 'a');`,
    `yield* f.attemptAsync(tick().then(() => { throw 'text'; }));`,
  ])('are all named for %s', async (inner) => {
    expect(await callers(inner)).toEqual(['third', 'second', 'first', 'main']);
  });
});

test('capture reads nothing until frames are asked for', async () => {
  const source = `let reads = 0; Error.prepareStackTrace = () => (reads++, 'Error\\n    at here (a.js:1:2)');
    const { backtrace } = new Gone().context('a');
    print([backtrace.isEmpty, reads, backtrace.frames, backtrace.frames.length, reads]);`;
  expect(await evaluate(source)).toEqual([
    false,
    0,
    [{ function: 'here', file: 'a.js', line: 1, column: 2 }],
    1,
    1,
  ]);
});

test('a prepareStackTrace that gives no text does not break a report', async () => {
  expect(await evaluate(`Error.prepareStackTrace = (_, sites) => sites; print(f.report(new Gone()));`)).toBe(
    'gone\n\nBacktrace:\n    (no frame of the program was on the stack)',
  );
});

test('importing and capturing change no global', async () => {
  const source = `const state = () => JSON.stringify([Error, Error.prototype, globalThis].map(Object.getOwnPropertyNames)) + Error.stackTraceLimit + Error.prepareStackTrace + process.eventNames().length;
    const before = state(); (await import('failure-node')).errMsg('a').stack; console.log(before === state());`;
  expect(await output([node, write('globals.mjs', source)], { env: { FAILURE_BACKTRACE: 'full' } })).toBe(
    'true\n',
  );
});

test('node --import plugs capture into a program that knows only the core', async () => {
  const file = write(
    'core.mjs',
    `import { errMsg } from 'failure-core'; console.log(errMsg('a').backtrace.frames[0].line);`,
  );
  expect(
    await output([node, '--import', 'failure-node', file], { cwd: dir, env: { FAILURE_BACKTRACE: '1' } }),
  ).toBe('1\n');
});

test('a backtrace is deeper than the ten frames of a native stack', async () => {
  const source = `const dive = (n) => (n ? [dive(n - 1)][0] : new Gone()); print(names(dive(100)).length);`;
  expect([await evaluate(source), (await evaluate(source, 'full')) > 100]).toEqual([64, true]);
});

test('brackets and spaces in a path are kept', async () => {
  const name = 'app (x86)/(shop)/main.cjs';
  const build = (text) =>
    text.replace(`import * as f from 'failure-node'`, `const f = require('failure-node')`);
  const frames = await evaluate(`function load() { print(new Gone().backtrace.frames); } load();`, '1', {
    name,
    build,
  });
  expect(frames[0]).toMatchObject({ function: 'load', file: join(dir, name) });
});

test('the message of a native error cannot add frames to a report', async () => {
  const text = await evaluate(`print(f.report(new Error('a\\n    at forged (b.js:1:1)')));`);
  expect(text.split('Stack of Error:')[1]).toMatch(/^\n {4}at \S+main\.mjs:3:\d+$/);
});

test('nor can a message that was changed after the stack was read', async () => {
  const source = `const e = new Error('a\\n    at forged (b.js:1:1)'); void e.stack; e.message = 'while x: ' + e.message; print(f.report(e));`;
  expect((await evaluate(source)).split('Stack of Error:')[1]).toMatch(/^\n {4}at \S+main\.mjs:3:\d+$/);
});

test('on Bun a prepareStackTrace hook neither moves the first frame nor makes a constructor throw', async () => {
  const source = `function origin() { return [new Gone()]; } const usual = Error.prepareStackTrace;
    const hooks = [(e, sites) => usual(e, sites), (e) => e.message.trim()];
    print(hooks.map((hook) => { Error.prepareStackTrace = hook; return [names(origin()[0])[0], Error.prepareStackTrace === hook]; }));`;
  expect(await evaluate(source, '1', { command: [bun] })).toEqual([
    ['origin', true],
    ['origin', true],
  ]);
});

test('backtraceOf finds the origin under a native wrapper', async () => {
  const source = `function origin() { return f.Failure.from(new Error('a')); }
    print(names(new Gone({ cause: new Error('b', { cause: origin() }) }))[0]);`;
  expect(await evaluate(source)).toBe('origin');
});

describe('configureBacktraces', () => {
  test('overrides the variable, and keeps what it is not given', async () => {
    const source = `f.configureBacktraces({ enabled: false }); f.configureBacktraces({ limit: 1 }); const off = new Gone();
      f.configureBacktraces({ enabled: true }); function one() { return [new Gone()]; } print([!off.backtrace, names(one()[0])]);`;
    expect(await evaluate(source)).toEqual([true, ['one']]);
  });

  test('sampleRate draws once for a chain, at its origin', async () => {
    const source = `f.configureBacktraces({ sampleRate: 0.1 });
      const chains = Array.from({ length: 10000 }, () => f.Failure.from(new Gone()).context('a').context('b'));
      print([chains.filter(f.backtraceOf).length, chains.filter((e) => f.rootCause(e).backtrace).length]);`;
    const [captured, atOrigin] = await evaluate(source, '1', { command: [node, '--random-seed=1'] });
    expect(captured).toBe(atOrigin);
    expect(Math.abs(captured - 1000)).toBeLessThan(150);
  });

  test.each([
    [
      '{ enabled: true, sampleRate: 2 }',
      'RangeError: configureBacktraces: sampleRate must be a number from 0 to 1, but is 2',
    ],
    [
      '{ enabled: true, limit: 0.5 }',
      'RangeError: configureBacktraces: limit must be a whole number from 1, or Infinity, but is 0.5',
    ],
    [
      `{ enabled: 'false' }`,
      'TypeError: configureBacktraces: enabled must be true or false, but is of type string',
    ],
    [
      '{ enable: true }',
      'TypeError: configureBacktraces: enable is not one of enabled, limit and sampleRate',
    ],
    ['true', 'TypeError: configureBacktraces takes options, such as { enabled: true }'],
  ])('refuses %s and changes nothing', async (options, message) => {
    const source = `print([String(f.attempt(() => f.configureBacktraces(${options})).error), !new Gone().backtrace]);`;
    expect(await evaluate(source, null)).toEqual([message, true]);
  });
});
