// Load-tests each version of the service with autocannon. The versions alternate, so slowdowns affect them equally.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { build } from 'esbuild';
import { childEnv } from 'failure-runtimes';
import failure from 'unplugin-failure/esbuild';
import { quantile } from '../statistics.ts';

export interface HttpRow {
  label: string;
  /** The percentage of requests that fail. */
  failing: number;
  /** For each round. */
  perSecond: number[];
  /** The 99th percentile of each round, in milliseconds. */
  slowest: number[];
}

const VERSIONS = ['throw', 'neverthrow', 'better-result', 'failure', 'failure, compiled'];
const RATES = [0, 10, 100];
const CONNECTIONS = 10;

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(name: string, label = name): Promise<string> {
  const outfile = here(`../../dist/http/${label.replace(', ', '-')}.js`);
  const plugins = label.endsWith('compiled') ? [failure({ strict: true })] : [];
  await build({
    entryPoints: [here(`${name}.ts`)],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    plugins,
  });
  return outfile;
}

async function checkAnswers(url: string, label: string): Promise<void> {
  const expected = {
    8: '200 {"id":8,"name":"user 8","orders":1}',
    '-1': '404 {"error":"could not load the profile"}',
    x: '400 {"error":"x is not an id"}',
  };
  for (const [id, text] of Object.entries(expected)) {
    const response = await fetch(`${url}/users/${id}`);
    const answer = `${response.status} ${await response.text()}`;
    if (answer !== text) throw new Error(`${label} responded with ${answer}, but ${text} was expected`);
  }
}

/** autocannon rounds its own percentiles to milliseconds, which is more than a request takes. */
function load(url: string, failing: number, amount: number): Promise<{ perSecond: number; slowest: number }> {
  const requests = Array.from({ length: 10 }, (_, index) => ({
    path: `/users/${index * 10 < failing ? -1 : index}`,
  }));
  const times: number[] = [];
  const start = performance.now();
  let end = start;
  return new Promise((resolve, reject) => {
    const options = { url, requests, connections: CONNECTIONS, amount, sampleInt: 20 };
    const run = autocannon(options, (error: Error | null, result) => {
      if (error ?? result.errors) reject(error ?? new Error(`${result.errors} requests got no response`));
      else resolve({ perSecond: (times.length * 1000) / (end - start), slowest: quantile(times, 0.99) });
    });
    run.on('response', (_client, _status, _bytes, time) => {
      times.push(time);
      end = performance.now();
    });
  });
}

export async function runHttp(
  isQuick: boolean,
  onProgress: (done: number, total: number, name: string) => void,
): Promise<HttpRow[]> {
  const [rounds, amount] = isQuick ? [1, 100] : [5, 20_000];
  const server = await bundle('server');
  const children = [];
  try {
    const rows: (HttpRow & { url: string })[] = [];
    for (const label of VERSIONS) {
      const handler = await bundle(label.replace(', compiled', ''), label);
      const child = spawn(process.execPath, [server, handler], {
        env: childEnv(),
        stdio: ['pipe', 'pipe', 'inherit'],
      });
      children.push(child);
      const port = await createInterface({ input: child.stdout })[Symbol.asyncIterator]().next();
      if (port.done) throw new Error(`the service did not start: ${label}`);
      const url = `http://127.0.0.1:${port.value}`;
      await checkAnswers(url, label);
      await load(url, 50, amount);
      rows.push(...RATES.map((failing) => ({ label, failing, url, perSecond: [], slowest: [] })));
    }
    rows.sort((a, b) => a.failing - b.failing);
    for (let round = 0; round < rounds; round++) {
      for (const [index, row] of rows.entries()) {
        onProgress(
          round * rows.length + index,
          rounds * rows.length,
          `${row.label}, ${row.failing}% failing`,
        );
        const { perSecond, slowest } = await load(row.url, row.failing, amount);
        row.perSecond.push(perSecond);
        row.slowest.push(slowest);
      }
    }
    return rows.map(({ url: _url, ...row }) => row);
  } finally {
    for (const child of children) child.stdin.end();
  }
}
