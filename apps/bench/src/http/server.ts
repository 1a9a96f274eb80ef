// Serves the built handler whose path it is given, on a free loopback port, and prints that port.
import { pathToFileURL } from 'node:url';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import type { Answer } from './store.ts';

const { handle } = (await import(pathToFileURL(process.argv[2] ?? '').href)) as {
  handle: (text: string) => Promise<Answer>;
};

const app = new Hono().get('/users/:id', async (c) => {
  const [status, body] = await handle(c.req.param('id'));
  return c.json(body, status);
});
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(port));
process.stdin.resume().on('end', () => process.exit());
