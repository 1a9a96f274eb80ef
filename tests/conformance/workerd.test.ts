import { describe, expect, test, vi } from 'vitest';
import { COMPATIBILITY_DATES, withWorkerd, worker } from '../support/workerd.ts';
import { builds, EVERY_LINK, expectConformance, miniProgram, suiteProgram, threeLinks } from './programs.ts';

const finish = (outcomes) =>
  `export default { fetch: async (request, env) => Response.json(await ${outcomes}) };`;

describe.each(COMPATIBILITY_DATES)('with the compatibility date %s', (compatibilityDate) => {
  test.each(builds)('passes the suite on %s', async (form, build) => {
    const script = suiteProgram(
      { isSwitchedOn: true, setUp: 'platform.configureFromEnv(env)', finish },
      build,
    );
    const outcomes = await withWorkerd(
      [worker(script, { compatibilityDate, bindings: { FAILURE_BACKTRACE: '1' } })],
      async ({ fetch }) => (await fetch('/')).json(),
    );
    expectConformance(`workerd ${compatibilityDate}, failure-web, ${form}`, outcomes);
  });

  test.each(builds)('passes the suite with only the mini entries, on %s', async (form, build) => {
    const outcomes = await withWorkerd(
      [worker(miniProgram(finish, build), { compatibilityDate })],
      async ({ fetch }) => (await fetch('/')).json(),
    );
    expectConformance(`workerd ${compatibilityDate}, mini alone, ${form}`, outcomes);
  });
});

test.each(['failure-core', 'failure-web'])('console.log shows every link, with %s', async (from) => {
  const script = `${threeLinks(from)} export default { fetch() { console.log(make()); return new Response(); } };`;
  await withWorkerd([worker(script)], async ({ fetch, log }) => {
    await fetch('/');
    await vi.waitFor(() => expect(log()).toMatch(EVERY_LINK), 60_000);
  });
});

/** What a Tail Worker is told of an uncaught throw. */
function uncaught(thrown) {
  const script = `${threeLinks('failure-web')} import { toError } from 'failure-compat';
    export default { fetch() { throw ${thrown}; } };`;
  const tail = `export default { tail([{ exceptions }]) { console.log('TAIL' + JSON.stringify(exceptions[0])); } };`;
  return withWorkerd(
    [worker(script, { name: 'app', tails: ['tail'] }), worker(tail, { name: 'tail' })],
    async ({ fetch, log }) => {
      await fetch('/').catch(() => {});
      return vi.waitFor(() => JSON.parse(/TAIL(.*)\n/.exec(log())[1]), 60_000);
    },
  );
}

test('an uncaught failure is logged by name and message, and with its stack after toError', async () => {
  expect(await uncaught('make()')).toMatchObject({ name: 'NotFound', message: 'outer text' });
  expect(await uncaught('toError(make())')).toMatchObject({
    message: 'outer text',
    stack: expect.stringContaining('worker.js'),
  });
});

test('an uncaught native failure is logged with its frames', async () => {
  expect(await uncaught(`new (defineFail('Thrown', 'text', { native: true }))()`)).toMatchObject({
    message: 'text',
    stack: expect.stringMatching(/^Thrown: text\n +at Object.fetch \(\S*worker\.js/),
  });
});

test('workerd logs no cause of an uncaught native error either', async () => {
  const logged = await uncaught(`new Error('outer text', { cause: new Error('root text') })`);
  expect([logged.message, JSON.stringify(logged).includes('root text')]).toEqual(['outer text', false]);
});
