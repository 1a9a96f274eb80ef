import { expect, test } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { typeErrors } from '../support/type-check.ts';

const folder = scratch();
const source = (entry) => `import { defineFail, type Result } from 'failure-core';
  import { fromResponse, type HttpError, type NoResponse, toResponse } from 'failure-web/${entry}';
  import { Hono } from 'hono'; import { hc } from 'hono/client';
  class NoUser extends defineFail('NoUser', (id: number) => 'no user ' + id) {}
  declare const found: Result<{ name: string }, NoUser>;
  const classes = [NoUser] as const;
  const app = new Hono().get('/user', (c) =>
    found.match({ ok: (user) => c.json(user), err: (error) => toResponse(error, { classes, status: { NoUser: 404 } }) }));
  const reply = await fromResponse(hc<typeof app>('/').user.$get(), classes);
  const user = await reply.unwrap().json();
  export const types: [string, NoUser | HttpError | NoResponse] = [user.name, reply.unwrapErr()];
  // @ts-expect-error the value is typed, and not any
  user.title;
  // @ts-expect-error and so is the error
  export const narrow: HttpError | NoResponse = reply.unwrapErr();`;

test.each([
  { lib: ['es2022', 'dom'], types: [] },
  { lib: ['es2022'], types: ['@cloudflare/workers-types'] },
  { lib: ['es2022'], types: ['node'] },
])("through Hono's client, the value and the errors keep their types with %j", async (options) => {
  const files = ['mini', 'response'].map((entry) => folder.write(`${entry}.ts`, source(entry)));
  const timed = folder.write(
    'timed.ts',
    `import { fromResponse, timeout } from 'failure-web/mini'; export const get = timeout(1, ({ signal }) => fromResponse(fetch('/', { signal })));`,
  );
  expect(await typeErrors(folder, [...files, timed], options)).toBe('');
});
