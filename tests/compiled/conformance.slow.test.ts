import { join } from 'node:path';
import { build } from 'esbuild';
import { canRun, executables } from 'failure-runtimes';
import failure from 'unplugin-failure/esbuild';
import { describe, test } from 'vitest';
import { expectConformance } from '../conformance/programs.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
const { node, node24, deno, bun } = executables;
const entry = write(
  'suite.ts',
  `import { runSuite } from '../../conformance/suite/index.ts';
  console.log(JSON.stringify(await runSuite(() => import('failure-web'), { isSwitchedOn: true })));`,
);

describe.each([true, false])('compiled, with trace: %s', (trace) => {
  test.each(
    [
      ['Node', [node]],
      ['Node 24', [node24]],
      ['Deno', [deno, 'run', '--allow-env']],
      ['Bun', [bun]],
    ].filter(canRun),
  )('the suite passes on %s', async (label, command) => {
    const outfile = join(dir, 'suite.mjs');
    const plugins = [failure({ trace })];
    await build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      minify: true,
      plugins,
    });
    const printed = await output([...command, outfile], { env: { FAILURE_BACKTRACE: '1' } });
    expectConformance(`${label}, compiled with trace: ${trace}`, JSON.parse(printed));
  });
});
