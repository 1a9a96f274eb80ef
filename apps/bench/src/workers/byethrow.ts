import { Result } from '@praha/byethrow';
import { formatChain } from './chains.ts';
import type { Env } from './env.ts';
import { BadId, Context, NoUser, Store, subjectOf } from './errors.ts';

const parse = (id: string) => (/^\d+$/.test(id) ? Result.succeed(id) : Result.fail(new BadId(id)));

const read = (kv: Env['KV'], id: string) =>
  Result.pipe(
    Result.try({ try: () => kv.get(id), catch: (cause) => new Store({ cause }) }),
    Result.mapError((cause) => new Context('could not load the user', { cause })),
    Result.andThen((user) => (user ? Result.succeed(user) : Result.fail(new NoUser(id)))),
  );

const load = (kv: Env['KV'], raw: string) =>
  Result.pipe(
    parse(raw),
    Result.andThen((id) => read(kv, id)),
  );

export default {
  async fetch(request: Request, env: Env) {
    const user = await load(env.KV, new URL(request.url).pathname.slice(1));
    if (Result.isSuccess(user)) return Response.json(user.value);
    console.error(formatChain(user.error));
    const status = { NoUser: 404, BadId: 400, Store: 503 }[subjectOf(user.error).name];
    return new Response(null, { status });
  },
};
