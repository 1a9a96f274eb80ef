// One round of one workload on workerd: an isolate for each case, timed in turn. A Worker's clock stands still while
// it computes, so each batch is a request, timed from here.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import failure from 'unplugin-failure/esbuild';
import type { Findings } from './measure.ts';
import { type Workload, type WorkloadId, workloads } from './workloads.ts';

/** Long enough that the request itself, whose time is taken off, hardly counts. */
const BATCH_MS = 12;

const scripts = new Map<string, string>();

async function scriptOf(entrant: string): Promise<string> {
  const contents = `import { cases } from './entrants/${entrant}.ts'; import { runnerFor } from './runner.ts';
    let runner;
    export default {
      async fetch({ url }, { id, label }) {
        if (!runner) (runner = runnerFor(cases, id, label)).setUp?.();
        const [, chunks, size] = new URL(url).pathname.split('/');
        if (chunks === 'check') await runner.checkAnswers();
        for (let done = 0; done < Number(chunks); done++) await runner.runBatch(Number(size));
        return new Response();
      },
    };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    alias: { 'failure-node': 'failure-web' },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: entrant === 'compiled' ? [failure({ strict: true })] : [],
  });
  return outputFiles.map(({ text }) => text).join('');
}

async function timeOf(url: URL, path: string): Promise<number> {
  const start = performance.now();
  const response = await fetch(new URL(path, url));
  const text = await response.text();
  if (!response.ok) throw new Error(`a case failed on workerd: ${text}`);
  return performance.now() - start;
}

/** Warms a case up, and finds how many chunks of a size fill a batch, and what an empty request takes. */
async function warmUp(url: URL, size: number, milliseconds: number) {
  let empty = Infinity;
  for (let count = 0; count < 5; count++) empty = Math.min(empty, await timeOf(url, '/0/0'));
  let chunks = 1;
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    const spent = (await timeOf(url, `/${chunks}/${size}`)) - empty;
    chunks = Math.ceil(chunks * Math.min(4, BATCH_MS / Math.max(spent, 0.01)));
  }
  return { url, chunks, empty, times: [] as number[] };
}

export async function runRoundOnWorkerd(
  id: WorkloadId,
  cases: { entrant: string; label: string }[],
  turns: number,
  warming: number,
): Promise<Findings[]> {
  const { parts }: Workload = workloads[id];
  const size = parts ? 1 : 100;
  for (const { entrant } of cases) if (!scripts.has(entrant)) scripts.set(entrant, await scriptOf(entrant));
  const workers = cases.map(({ entrant, label }, index) => ({
    name: `case${index}`,
    compatibilityDate: '2026-04-01',
    modules: [{ type: 'ESModule' as const, path: 'worker.js', contents: scripts.get(entrant) ?? '' }],
    bindings: { id, label },
    unsafeDirectSockets: [{ host: '127.0.0.1' }],
  }));
  const miniflare = new Miniflare({ host: '127.0.0.1', cf: false, workers });
  try {
    const timed = [];
    for (const { name } of workers)
      timed.push(await warmUp(await miniflare.unsafeGetDirectURL(name), size, warming));
    for (let turn = 0; turn < turns; turn++) {
      for (const one of timed) {
        one.empty = Math.min(one.empty, await timeOf(one.url, '/0/0'));
        one.times.push(await timeOf(one.url, `/${one.chunks}/${size}`));
      }
    }
    for (const { url } of timed) await timeOf(url, '/check');
    return timed.map(({ times, empty, chunks }) => ({
      times: times.map((ms) => (Math.max(ms - empty, 0.001) * 1e6) / (chunks * size * (parts ?? 1))),
      bytes: null,
    }));
  } finally {
    await miniflare.dispose();
  }
}
