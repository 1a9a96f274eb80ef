// The browsers run these checks in browsers.slow.test.ts.
import { canRun, executables } from 'failure-runtimes';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { COMPATIBILITY_DATES, OLDEST_DATE, withWorkerd, worker } from '../support/workerd.ts';
import { expectConformance } from './programs.ts';
import { CALL_ENTRIES, callsProgram, startUpstream } from './upstream.ts';

const { write } = scratch();
const { node, node24, deno, bun, bun13 } = executables;

let upstream;
beforeAll(async () => (upstream = await startUpstream()));
afterAll(() => upstream.close());

describe.each(CALL_ENTRIES)('calls to another service, on %s', (entries, suffix) => {
  test.each(
    [
      [`Node ${parseInt(process.versions.node)}`, [node]],
      ['Node 24', [node24]],
      ['Deno', [deno, 'run', '--allow-net=127.0.0.1']],
      ['Bun', [bun]],
      ['Bun 1.3', [bun13]],
    ].filter(canRun),
  )('%s', async (label, command) => {
    const program = callsProgram(
      suffix,
      upstream,
      (outcomes) => `console.log(JSON.stringify(await ${outcomes}));`,
    );
    const printed = await output([...command, write('calls.mjs', program)]);
    expectConformance(`${label}, calls, ${entries}`, JSON.parse(printed), 10);
  });

  test.each(COMPATIBILITY_DATES)('workerd on %s', async (compatibilityDate) => {
    const finish = (outcomes) => `export default { fetch: async () => Response.json(await ${outcomes}) };`;
    // On that date `fetch` tries to resolve some hosts that do not parse, and fails as it does for any unknown host.
    const program = callsProgram(suffix, upstream, finish, {
      hasOldUrlParser: compatibilityDate === OLDEST_DATE,
    });
    const outcomes = await withWorkerd([worker(program, { compatibilityDate })], async ({ fetch }) =>
      (await fetch('/')).json(),
    );
    expectConformance(`workerd ${compatibilityDate}, calls, ${entries}`, outcomes, 10);
  });
});
