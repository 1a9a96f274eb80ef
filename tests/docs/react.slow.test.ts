// Runs the components of docs/react.md in Chromium, against a server that answers with `toResponse`.
import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { InvalidInput, validate } from 'failure-compat';
import { defineFail, toResponse } from 'failure-web';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { browsers } from '../support/browsers.ts';
import { bundle } from '../support/bundle.ts';
import { scratch } from '../support/scratch.ts';
import { namedBlocks } from './pages.ts';

const components = scratch().write('users.tsx', namedBlocks('docs/react.md')['users.tsx']);
const script = bundle(
  `import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Profile, SignUp } from '${components}';
  const id = Number(location.search.slice(1));
  const client = new QueryClient({ defaultOptions: { queries: { retryDelay: 0 } } });
  createRoot(document.querySelector('main')).render(
    createElement(QueryClientProvider, { client }, id ? createElement(Profile, { id }) : createElement(SignUp)));`,
  { jsx: 'automatic', minify: true },
);

class NoUser extends defineFail('NoUser', (id) => `no user ${id}`) {}
const classes = { 404: NoUser, 422: InvalidInput };
const NewUser = z.object({ name: z.string().min(1, 'Enter a name.'), email: z.email('Enter an address.') });

/** What the server answers to its next requests, before it works as it should. */
let faults, requests;
const app = new Hono()
  .get('/', (c) => c.html('<main></main><script type="module" src="/main.js"></script>'))
  .get('/main.js', (c) => c.body(script, 200, { 'content-type': 'text/javascript' }))
  .use('/users/*', async (c, next) => {
    requests++;
    return faults.length > 0 ? c.text('not JSON', faults.shift()) : next();
  })
  .get('/users/1', (c) => c.json({ name: 'root' }))
  .get('/users/7', () => toResponse(new NoUser(7), { classes }))
  .post('/users', async (c) => {
    const user = validate(NewUser, await c.req.parseBody());
    return user.ok ? c.json(user.value) : toResponse(user.error, { classes });
  });

// The conformance suite reports a browser that is missing.
const [{ launch }] = browsers;

describe.skipIf(!launch)('in Chromium', () => {
  let browser, page, server;
  beforeAll(async () => {
    server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
    await once(server, 'listening');
    browser = await launch();
    page = await browser.newPage();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function open(query, planned = []) {
    [faults, requests] = [[...planned], 0];
    await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`);
  }
  const texts = (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));
  const shown = (selector) => expect.poll(() => texts(selector), { timeout: 60_000 });

  test.each([
    [1, [], 'root', 1],
    [1, [503, 503], 'root', 3],
    [1, [503, 503, 503], 'Something went wrong.', 3],
    [1, [500], 'Something went wrong.', 1],
    [1, [200], 'Something went wrong.', 1],
    [7, [], 'There is no user 7.', 1],
  ])(
    'the profile %i, after the faults %j, shows "%s" and takes %i requests',
    async (id, planned, text, count) => {
      await open(id, planned);
      await shown('p').toEqual([text]);
      expect(requests).toBe(count);
    },
  );

  test('the form shows each issue beside its field, and keeps what was typed', async () => {
    await open('');
    await page.locator('button').click();
    await shown('[role=alert]').toEqual(['Enter a name.', 'Enter an address.']);
    await page.type('[name=name]', 'Ada');
    await page.click('button');
    await shown('[role=alert]').toEqual(['', 'Enter an address.']);
    await page.type('[name=email]', 'ada@example.com');
    await page.click('button');
    await shown('p').toEqual(['Welcome, Ada.']);
  });

  test('the form shows any other error, and is not sent twice', async () => {
    await open('', [503]);
    await page.locator('button').click();
    await shown('p').toEqual(['Could not sign up.']);
    expect(requests).toBe(1);
  });
});
