// Runs the application of docs/http-api.md, and checks what the page says about invalid input.
import { InvalidInput, validate } from 'failure-compat';
import { toResponse } from 'failure-web';
import { HTTPException } from 'hono/http-exception';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { scratch } from '../support/scratch.ts';
import { namedBlocks } from './pages.ts';

const [source] = namedBlocks('docs/http-api.md')['app.ts'].split('\nconsole.log(');
const { app } = await import(scratch().write('app.ts', source));
app.get('/private', () => Promise.reject(new HTTPException(401)));
app.get('/bug', () => Promise.reject(new Error('a secret')));

const get = async (path) => (await app.request(path)).json();

test('it answers with the user, or with the issues of a bad id', async () => {
  expect(await get('/users/1')).toEqual({ name: 'root' });
  expect(await get('/users/x')).toMatchObject({ status: 422, errors: [{ pointer: '#/id' }] });
});

test('its OpenAPI document has the errors', async () => {
  const { paths } = await get('/openapi.json');
  expect(Object.keys(paths['/users/{id}'].get.responses)).toEqual(['200', '404', '422']);
});

test("it keeps the status of Hono's exceptions, and logs only a bug", async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect((await app.request('/private')).status).toBe(401);
  expect(await get('/bug')).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
  expect(log.mock.calls).toMatchObject([[{ message: 'a secret' }]]);
  log.mockRestore();
});

test.each([
  ["valibot's own message", v.object({ pin: v.number() }), true],
  ['a custom message in valibot', v.object({ pin: v.number('must be a number') }), false],
  ["zod's own message", z.object({ pin: z.number() }), false],
])('whether the client gets its input back with %s', async (_, schema, isQuoted) => {
  const error = validate(schema, { pin: 'hunter2' }).unwrapErr();
  const response = toResponse(error, { classes: { 422: InvalidInput } });
  expect([response.status, (await response.text()).includes('hunter2')]).toEqual([422, isQuoted]);
});
