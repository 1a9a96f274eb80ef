// @hono/node-server replaces the global `Response` with one that keeps the `Headers` it was given.
import { once } from 'node:events';
import { serve } from '@hono/node-server';
import * as full from 'failure-web';
import * as mini from 'failure-web/mini';
import { expect, test } from 'vitest';

test.each([
  ['the full entry', full],
  ['mini', mini],
])("toResponse of %s leaves the caller's headers as they are", async (_, { toResponse }) => {
  const headers = new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ]);
  const server = serve({ hostname: '127.0.0.1', port: 0, fetch: () => toResponse(new Error(), { headers }) });
  await once(server, 'listening');
  const reply = await fetch(`http://127.0.0.1:${server.address().port}/`, {
    headers: { connection: 'close' },
  });
  await reply.text();
  server.close();
  expect([reply.headers.getSetCookie(), reply.headers.get('content-type')]).toEqual([
    ['a=1', 'b=2'],
    'application/problem+json',
  ]);
  expect([...headers.keys()]).toEqual(['set-cookie', 'set-cookie']);
});
