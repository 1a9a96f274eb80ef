import { canRun, executables, hasNode24 } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { output, run, runOnTerminal } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { builds, EVERY_LINK, expectConformance, miniProgram, suiteProgram, threeLinks } from './programs.ts';

const { write } = scratch();
const { node, node24, deno, bun } = executables;
const ON = { env: { FAILURE_BACKTRACE: '1' } };
const finish = (outcomes) => `console.log(JSON.stringify(await ${outcomes}));`;

describe.each(
  [
    [`Node ${parseInt(process.versions.node)}`, [node], true],
    ['Node 24', [node24], true],
    ['Node with frozen intrinsics', [node, '--frozen-intrinsics', '--no-warnings'], true],
    ['Deno with no permissions', [deno, 'run'], false],
    ['Deno with --allow-env', [deno, 'run', '--allow-env'], true],
    ['Bun', [bun], true],
  ].filter(canRun),
)('%s', (label, command, isSwitchedOn) => {
  describe.each(['failure-web', 'failure-node'])('with %s', (platform) => {
    test.each(builds)('passes the suite on %s', async (form, build) => {
      const file = write('suite.mjs', suiteProgram({ platform, isSwitchedOn, finish }, build));
      const { code, stdout, stderr } = await run([...command, file], ON);
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
      expectConformance(`${label}, ${platform}, ${form}`, JSON.parse(stdout));
    });
  });

  test.each(builds)('passes the suite with only the mini entries, on %s', async (form, build) => {
    const printed = await output([...command, write('mini.mjs', miniProgram(finish, build))]);
    expectConformance(`${label}, mini alone, ${form}`, JSON.parse(printed));
  });

  // With frozen intrinsics Node 20 prints every native error as {}, ours or not.
  describe.each(label.includes('frozen') ? [] : ['failure-core', 'failure-web'])('with %s', (from) => {
    test.each([{}, ON])('console.log and an uncaught failure show every link, given %j', async (options) => {
      const { code, stdout, stderr } = await run(
        [...command, write('log.mjs', `${threeLinks(from)} console.log(make()); throw make();`)],
        options,
      );
      // Some runtimes quote the source, which must not pass for the report.
      const withoutSource = (text) => text.replace(/.*(?:defineFail|const make).*/g, '');
      expect(withoutSource(stdout)).toMatch(EVERY_LINK);
      expect(withoutSource(stderr)).toMatch(EVERY_LINK);
      expect(code).toBe(1);
    });
  });
});

test.runIf(hasNode24)('Node 24 is Node 24, and is not the toolchain', async () => {
  expect(await output([node24, '--version'])).toMatch(/^v24\./);
  expect(node).not.toContain('node_modules');
});

test('Bun prints a failure as its report', async () => {
  const source = `import { defineFail } from 'failure-web';
    console.log(new (defineFail('NotFound', () => 'inner'))({ id: 7 }).context('outer'));`;
  expect(await output([bun, write('bun.mjs', source)])).toBe(
    'NotFound: outer\n\nCaused by:\n    0: inner\n\nData: { id: 7 }\n',
  );
});

test('Deno prompts for nothing on a terminal, where it could', async () => {
  const source = `import 'failure-web'; import { bail, configureBacktraces, runMain } from 'failure-node';
    configureBacktraces({ enabled: true }); await runMain(() => bail('no'));`;
  const { code, stdout } = await runOnTerminal([deno, 'run', write('prompt.mjs', source)], ON);
  expect(stdout).toMatch(/Error:.* no\n\n.*Backtrace:/);
  expect(stdout).not.toMatch(/requests|Allow\?|NotCapable/);
  expect(code).toBe(1);
});
