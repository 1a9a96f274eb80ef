// Measures every runtime, then rewrites the figures in the docs and the README, and the chart.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.ts';
import { runHttp } from './http/load.ts';
import { sections } from './markdown.ts';
import { clearProgress, showProgress } from './progress.ts';
import { EFFORT, runCases, type Runtime, type Settings } from './run.ts';
import { hasTarget, TARGETS } from './targets.ts';
import { toolCosts } from './tools/costs.ts';
import { HEADLINES, type WorkloadId } from './workloads.ts';

const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const isTargeted = (id: WorkloadId) => TARGETS.some(({ workload }) => workload === id);
const measure = (runtime: Runtime, isWanted: Settings['isWanted'], effort = EFFORT.usual) =>
  runCases({ runtime, isWanted, ...effort }, showProgress);
const measureOther = (runtime: Runtime) =>
  measure(runtime, (id, label) => HEADLINES.includes(id) || hasTarget(id, label, runtime));

// The targets need the narrower intervals.
const node = await measure('node', isTargeted, EFFORT.thorough);
node.rows.push(...(await measure('node', (id) => !isTargeted(id))).rows);
const runs = {
  node,
  deno: await measureOther('deno'),
  bun: await measureOther('bun'),
  workerd: await measureOther('workerd'),
};
const generated = await sections(runs, await runHttp(false, showProgress), await toolCosts());
clearProgress();

for (const filepath of ['README.md', 'docs/performance.md'].map(inRepository)) {
  const text = readFileSync(filepath, 'utf8').replace(
    /(<!-- bench:(\w+) -->)[^]*?(<!-- \/bench -->)/g,
    (_, open: string, name: string, close: string) => {
      if (!generated[name]) throw new Error(`${filepath} asks for ${name}, which the bench does not make`);
      return [open, generated[name], close].join('\n\n');
    },
  );
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
writeFileSync(inRepository('docs/chart.svg'), drawChart(node));
