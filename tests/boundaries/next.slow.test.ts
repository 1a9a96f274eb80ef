// A real Next.js build, with the compile step on, served on loopback and visited by a browser.
import { spawn } from 'node:child_process';
import { childEnv, executables } from 'failure-runtimes';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { tool } from '../packaging/consumer.ts';
import { browsers } from '../support/browsers.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { typeErrors } from '../support/type-check.ts';
import { SHARED } from './shared.ts';

const folder = scratch();
const { dir, write } = folder;
const next = [executables.node, tool('next/dist/bin/next')];
const env = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', CI: '1' };

// The app is JavaScript, so that Next does not ask for React's types. The action and its caller are checked apart.
write('shared.ts', SHARED);
const action = `'use server'; import { toPlain } from 'failure-compat'; import { find, listed } from './shared.ts';
  export async function findUser(id: number) { return toPlain(find(id), listed); }`;
write('action.ts', action);
const caller = write(
  'caller.ts',
  `import { fromPlain } from 'failure-compat'; import { findUser } from './action.ts'; import { listed, summary, typed } from './shared.ts';
  export const describe = (id: number) => fromPlain(findUser(id), listed).then((result) => summary(typed(result)), () => 'thrown');`,
);
write('site/package.json', '{}');
write('site/app/layout.js', 'export default ({ children }) => <html><body>{children}</body></html>;');
write(
  'site/app/page.js',
  `'use client'; import { useEffect } from 'react'; import { describe } from '../../caller.ts';
  export default function Page() {
    useEffect(() => void Promise.all([1, 2, 3].map(describe)).then((answers) => (globalThis.answers = answers)), []);
    return null;
  }`,
);
write(
  'site/app/account/[way]/page.js',
  `import { raise } from 'failure-compat'; import { attemptAsync } from 'failure-core'; import { notFound, redirect } from 'next/navigation';
  export default async function Page({ params }) {
    const { way } = await params;
    return attemptAsync(() => (way === 'moved' ? redirect('/') : notFound())).context('could not load').unwrapOrElse(raise);
  }`,
);
// Next takes getServerSideProps, and the imports that only it uses, out of the browser's bundle.
write(
  'site/pages/notes.js',
  `import { readFile } from 'node:fs/promises'; import { attemptAsync, errorCode, genFn } from 'failure-node';
  const read = genFn(async function* () { return yield* attemptAsync(() => readFile('no-such-file', 'utf8')); });
  export const getServerSideProps = async () => ({ props: { notes: await read().unwrapOrElse(errorCode) } });
  export default function Notes({ notes }) { return <p>{notes}</p>; }`,
);
write(
  'site/next.config.mjs',
  `export default { turbopack: { root: ${JSON.stringify(root)}, rules: { '*.{ts,js}': { condition: { not: 'foreign' }, loaders: ['unplugin-failure/loader'] } } } };`,
);

let server, url;
beforeAll(async () => {
  await output([...next, 'build', '--turbopack'], { cwd: `${dir}/site`, env });
  server = spawn(next[0], [next[1], 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd: `${dir}/site`,
    env: childEnv(env),
  });
  let printed = '';
  server.stdout.on('data', (chunk) => (printed += chunk));
  url = await vi.waitFor(() => /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/.exec(printed)[1], 60_000);
});
afterAll(() => server?.kill());

test('the error type survives a server action', async () => {
  expect(await typeErrors(folder, [caller], { types: [] })).toBe('');
});

const chromium = browsers[0];
test.runIf(chromium.launch)("a server action's result arrives in the browser", async () => {
  const browser = await chromium.launch();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    expect(await (await page.waitForFunction('globalThis.answers')).jsonValue()).toEqual([
      'root',
      'true,2',
      'thrown',
    ]);
  } finally {
    await browser.close();
  }
});

test('redirect() and notFound() pass under context', async () => {
  const statusOf = async (way) => (await fetch(`${url}/account/${way}`, { redirect: 'manual' })).status;
  expect([await statusOf('moved'), await statusOf('gone')]).toEqual([307, 404]);
});

test('a page may use failure-node on the server alone', async () => {
  expect(await (await fetch(`${url}/notes`)).text()).toContain('<p>ENOENT</p>');
});
