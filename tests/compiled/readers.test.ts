// Whatever shows a backtrace shows a return trace.
import { executables } from 'failure-runtimes';
import { expect, test } from 'vitest';
import { run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
const START = `import * as f from 'failure-node'; import * as compat from 'failure-compat'; class Gone extends f.defineFail('Gone', 'gone') {}
  const start = (make) => f.err(make());
  const middle = f.genFn(function* (make) { yield* start(make); });
  const top = f.genFn(function* (make = () => new Gone()) { yield* middle(make).context('outer'); });
  const route = (frames) => console.log(frames.map((frame) => frame.function + ':' + (frame.line ?? frame.lineno)).join(' '));
`;
const ROUTE = 'start:2 middle:3 top:4\n';
const FRAMES =
  /\n {4}at start \(main\.mjs:2:\d+\)\n {4}at middle \(main\.mjs:3:\d+\)\n {4}at top \(main\.mjs:4:\d+\)/;

const start = (source, env) =>
  run([executables.node, '--import', 'unplugin-failure/register', write('main.mjs', START + source)], {
    cwd: dir,
    env,
  });
const printed = async (source, env) => {
  const { stdout, stderr } = await start(source, env);
  return stdout + stderr;
};

test.each([
  `await f.runMain(top);`,
  `top().orThrow();`,
  `console.log(compat.toError(top().error).stack);`,
  `import pino from 'pino'; pino({}, { write: (line) => console.log(JSON.parse(line).err.stack) }).error(top().error);`,
])('%s prints it', async (source) => {
  expect(await printed(source)).toMatch(FRAMES);
});

test('the trace of a mapped context goes on growing', async () => {
  const source = `const remap = () => top().mapErr((error) => error.map(String));
    const last = f.genFn(function* () { yield* remap(); }); route(last().error.backtrace.frames);`;
  expect(await printed(source)).toBe('start:2 middle:3 top:4 remap:6 last:7\n');
});

test('toResponse gives it only when it is exposed', async () => {
  const source = `import { toResponse } from 'failure-web';
    route((await toResponse(top().error, { expose: ['backtrace'] }).json()).backtrace); console.log((await toResponse(top().error).json()).backtrace);`;
  expect(await printed(source)).toBe(`${ROUTE}undefined\n`);
});

test.each([
  ['top().error', ROUTE],
  ['f.Failure.from(top().error)', ROUTE],
  ['top(() => new TypeError()).error', ROUTE],
  ['middle(() => new TypeError()).error', 'start:2 middle:3\n'],
])('serialize carries all of it for %s, on request', async (error, expected) => {
  const source = `const copy = (options) => f.backtraceOf(compat.deserialize(JSON.parse(JSON.stringify(compat.serialize(${error}, options)))).unwrap());
    route(copy({ backtrace: true }).frames); console.log(copy());`;
  expect(await printed(source)).toBe(`${expected}undefined\n`);
});

test('a captured backtrace comes first, and a chain that lost the draw still has its whole trace', async () => {
  const source = `console.log(f.backtraceOf(top().error).frames[0].file.startsWith('file:'));
    f.configureBacktraces({ sampleRate: 0 }); route(top().error.backtrace.frames);`;
  expect(await printed(source, { FAILURE_BACKTRACE: '1' })).toBe(`true\n${ROUTE}`);
});
