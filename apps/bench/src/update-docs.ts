// Measures every runtime, then rewrites the figures in the docs and the README, and the chart. With `--sizes` it only
// weighs the bundles, which takes seconds.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.ts';
import { runHttp } from './http/load.ts';
import { sizeSections, timeSections } from './markdown.ts';
import { clearProgress, showProgress } from './progress.ts';
import { EFFORT, runCases, type Runtime } from './run.ts';
import { toolCosts } from './tools/costs.ts';
import { HEADLINES } from './workloads.ts';

const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Replaces what stands between `<!-- bench:name -->` and `<!-- /bench -->`, for each section that is given. */
async function write(sections: Record<string, string>): Promise<void> {
  for (const filepath of ['README.md', 'docs/performance.md'].map(inRepository)) {
    const text = readFileSync(filepath, 'utf8').replace(
      /(<!-- bench:(\w+) -->)[^]*?(<!-- \/bench -->)/g,
      (old, open: string, name: string, close: string) =>
        sections[name] ? [open, sections[name], close].join('\n\n') : old,
    );
    writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}

const measure = (runtime: Runtime) =>
  runCases(
    { runtime, isWanted: (id) => runtime === 'node' || HEADLINES.includes(id), ...EFFORT.usual },
    showProgress,
  );

const { values } = parseArgs({ options: { sizes: { type: 'boolean' } } });
await write(await sizeSections());
if (!values.sizes) {
  const runs = {
    node: await measure('node'),
    deno: await measure('deno'),
    bun: await measure('bun'),
    workerd: await measure('workerd'),
  };
  await write(timeSections(runs, await runHttp(false, showProgress), await toolCosts()));
  writeFileSync(inRepository('docs/chart.svg'), drawChart(runs.node));
  clearProgress();
}
