// Measures every runtime, then rewrites the figures in the docs and the README, and the chart.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.ts';
import { sections } from './markdown.ts';
import { clearProgress, showProgress } from './progress.ts';
import { EFFORT, runCases, type Runtime } from './run.ts';
import { toolCosts } from './tools/costs.ts';

const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const measure = (runtime: Runtime, effort = EFFORT.usual) =>
  runCases({ runtime, isWanted: () => true, ...effort }, showProgress);

// Only Node has targets, which need the narrower intervals.
const node = await measure('node', EFFORT.thorough);
const generated = await sections([node, await measure('deno'), await measure('bun')], await toolCosts());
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
