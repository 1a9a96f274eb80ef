// The Worker that the size budgets weigh. The others in this folder do the same work.
import { attemptAsync, defineFail, err, formatChain, genFn, matchError, ok } from 'failure-core';
import type { Env } from './env.ts';

class NoUser extends defineFail('NoUser', (id: string) => `no user ${id}`) {}
class BadId extends defineFail('BadId', (id: string) => `${id} is not an id`) {}
class Store extends defineFail('Store', 'the store failed') {}

const parse = (id: string) => (/^\d+$/.test(id) ? ok(id) : err(new BadId(id)));

const load = genFn(async function* (kv: Env['KV'], raw: string) {
  const id = yield* parse(raw);
  const user = yield* attemptAsync(() => kv.get(id))
    .wrapErr(Store)
    .context('could not load the user');
  return user ?? (yield* err(new NoUser(id)));
});

export default {
  fetch: (request: Request, env: Env) =>
    load(env.KV, new URL(request.url).pathname.slice(1)).match({
      ok: (user) => Response.json(user),
      err(error) {
        console.error(formatChain(error));
        const status = matchError(error, { NoUser: () => 404, BadId: () => 400, Store: () => 503 });
        return new Response(null, { status });
      },
    }),
};
