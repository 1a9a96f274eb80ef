import { err, ok, ResultAsync, safeTry } from 'neverthrow';
import { formatChain } from './chains.ts';
import type { Env } from './env.ts';
import { BadId, Context, NoUser, Store, subjectOf } from './errors.ts';

const parse = (id: string) => (/^\d+$/.test(id) ? ok(id) : err(new BadId(id)));

const load = (kv: Env['KV'], raw: string) =>
  safeTry(async function* () {
    const id = yield* parse(raw);
    const user = yield* ResultAsync.fromPromise(kv.get(id), (cause) => new Store({ cause })).mapErr(
      (cause) => new Context('could not load the user', { cause }),
    );
    return user ? ok(user) : err(new NoUser(id));
  });

export default {
  fetch: (request: Request, env: Env) =>
    load(env.KV, new URL(request.url).pathname.slice(1)).match(
      (user) => Response.json(user),
      (error) => {
        console.error(formatChain(error));
        const status = { NoUser: 404, BadId: 400, Store: 503 }[subjectOf(error).name];
        return new Response(null, { status });
      },
    ),
};
