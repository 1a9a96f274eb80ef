// postMessage, Hono's typed client and tRPC, in values and in types.
import { expect, test } from 'vitest';
import { output, tsx } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { typeErrors } from '../support/type-check.ts';
import { SHARED } from './shared.ts';

const folder = scratch();
folder.write('shared.ts', SHARED);
const IMPORTS = `import { fromPlain, toPlain } from 'failure-compat'; import { find, listed, summary, typed } from './shared.ts';`;

const PROGRAMS = {
  postMessage: `const { port1, port2 } = new MessageChannel();
    const answer = (id: number) => toPlain(find(id), listed);
    const call = (id: number) =>
      new Promise<ReturnType<typeof answer>>((resolve) => {
        port2.onmessage = ({ data }) => resolve(data);
        port1.postMessage(answer(id));
      });`,
  hono: `import { Hono } from 'hono'; import { hc } from 'hono/client';
    const app = new Hono().get('/:id', (c) => c.json(toPlain(find(Number(c.req.param('id'))), listed)));
    const client = hc<typeof app>('http://localhost', { fetch: app.request });
    const call = async (id: number) => (await client[':id'].$get({ param: { id: String(id) } })).json();`,
  trpc: `import { createTRPCClient, httpLink } from '@trpc/client'; import { initTRPC } from '@trpc/server';
    import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
    const t = initTRPC.create();
    const router = t.router({ find: t.procedure.input(Number).query(({ input }) => toPlain(find(input), listed)) });
    const fetch = (url: unknown) => fetchRequestHandler({ endpoint: '', req: new Request(String(url)), router });
    const call = createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost', fetch })] }).find.query;`,
};
const USE = `for (const id of [1, 2]) console.log(summary(typed(await fromPlain(call(id), listed)))); process.exit();`;
const files = Object.entries(PROGRAMS).map(([name, source]) => [
  name,
  folder.write(`${name}.ts`, [IMPORTS, source, USE].join('\n')),
]);

test('the error type survives each transport', async () => {
  expect(
    await typeErrors(
      folder,
      files.map(([, file]) => file),
      { types: ['node'] },
    ),
  ).toBe('');
});

test.each(files)('a value and a listed failure arrive through %s', async (_, file) => {
  expect(await output([...tsx, file])).toBe('root\ntrue,2\n');
});
