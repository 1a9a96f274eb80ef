import { attemptAsync, defineFail, err, formatChain, genFn, matchError, ok } from 'failure-core/mini';
import type { Env } from './env.ts';

class NoUser extends defineFail('NoUser', (id: string) => `no user ${id}`) {}
class BadId extends defineFail('BadId', (id: string) => `${id} is not an id`) {}
class Store extends defineFail('Store', 'the store failed') {}

const parse = (id: string) => (/^\d+$/.test(id) ? ok(id) : err(new BadId(id)));

const load = genFn(async function* (kv: Env['KV'], raw: string) {
  const id = yield* parse(raw);
  const stored = await attemptAsync(() => kv.get(id));
  const user = yield* stored.wrapErr(Store).context('could not load the user');
  return user ?? (yield* err(new NoUser(id)));
});

export default {
  fetch: async (request: Request, env: Env) =>
    (await load(env.KV, new URL(request.url).pathname.slice(1))).match({
      ok: (user) => Response.json(user),
      err(error) {
        console.error(formatChain(error));
        const status = matchError(error, { NoUser: () => 404, BadId: () => 400, Store: () => 503 });
        return new Response(null, { status });
      },
    }),
};
