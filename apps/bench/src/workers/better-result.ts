import { matchError, Result, TaggedError } from 'better-result';
import { formatChain } from './chains.ts';
import type { Env } from './env.ts';

class NoUser extends TaggedError('NoUser')<{ id: string; message: string }> {
  constructor(id: string) {
    super({ id, message: `no user ${id}` });
  }
}
class BadId extends TaggedError('BadId')<{ id: string; message: string }> {
  constructor(id: string) {
    super({ id, message: `${id} is not an id` });
  }
}
class Store extends TaggedError('Store')<{ message: string; cause: unknown }> {}
class Context extends TaggedError('Context')<{ message: string; cause: Error }> {}

type Problem = NoUser | BadId | Store;
const subjectOf = (error: Error): Problem =>
  error instanceof Context ? subjectOf(error.cause) : (error as Problem);

const parse = (id: string) => (/^\d+$/.test(id) ? Result.ok(id) : Result.err(new BadId(id)));

const load = (kv: Env['KV'], raw: string) =>
  Result.gen(async function* () {
    const id = yield* parse(raw);
    const stored = await Result.tryPromise({
      try: () => kv.get(id),
      catch: (cause) => new Store({ cause, message: 'the store failed' }),
    });
    const user = yield* stored.mapError(
      (cause) => new Context({ message: 'could not load the user', cause }),
    );
    return user ? Result.ok(user) : Result.err(new NoUser(id));
  });

export default {
  fetch: async (request: Request, env: Env) =>
    (await load(env.KV, new URL(request.url).pathname.slice(1))).match({
      ok: (user) => Response.json(user),
      err(error) {
        console.error(formatChain(error));
        const status = matchError(subjectOf(error), {
          NoUser: () => 404,
          BadId: () => 400,
          Store: () => 503,
        });
        return new Response(null, { status });
      },
    }),
};
