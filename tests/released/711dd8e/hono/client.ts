// A Hono client may compare the status of a ProblemResponse with any error status, such as one that middleware sends.
import { defineFail, err, fromResponse, type HttpError, type NoResponse, ok, type ProblemResponse, type Result, toResponse } from 'failure-web';
import * as mini from 'failure-web/mini';
import { Hono } from 'hono';
import { hc } from 'hono/client';

class NoUser extends defineFail('NoUser', (id: string) => `no user ${id}`) {}
const classes = [NoUser] as const;
const find = (id: string): Result<{ name: string }, NoUser> => (id === '1' ? ok({ name: 'root' }) : err(new NoUser(id)));
const refuse = (error: NoUser): ProblemResponse => toResponse(error, { classes, status: 404 });

const app = new Hono()
  .use(async (c, next) => (c.req.path.endsWith('/secret') ? toResponse(new Error('no token'), { status: 401 }) : next()))
  .get('/full/:id', (c) =>
    find(c.req.param('id')).match({ ok: (user) => c.json(user, 200), err: (error) => toResponse(error, { classes, status: { NoUser: 404 } }) }))
  .get('/mini/:id', (c) => {
    const user = find(c.req.param('id'));
    return user.ok ? c.json(user.value, 200) : mini.toResponse(user.error, { classes: [NoUser], status: { NoUser: 404 } });
  })
  .get('/declared/:id', (c) => find(c.req.param('id')).match({ ok: (user) => c.json(user, 200), err: refuse }));
const client = hc<typeof app>('http://localhost', { fetch: app.request });

for (const id of ['1', '2', 'secret']) {
  const full = await client.full[':id'].$get({ param: { id } });
  if (full.status === 401) console.log('log in:', (await full.json()).title);
  else if (full.status === 200) console.log((await full.json()).name);
  else console.log((await full.json()).detail);

  const small = await client.mini[':id'].$get({ param: { id } });
  const declared = await client.declared[':id'].$get({ param: { id } });
  const reply = await fromResponse(client.full[':id'].$get({ param: { id } }), classes);
  const outcome: string | NoUser | HttpError | NoResponse = reply.ok ? (await reply.value.json()).name : reply.error;
  console.log(small.status === 401, declared.status === 401, typeof outcome === 'string' ? outcome : outcome.kind);
}
