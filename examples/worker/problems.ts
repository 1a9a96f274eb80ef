// A Worker that logs the whole error, and tells the client only what is meant for it.
import { attemptAsync, configureFromEnv, defineFail, genFn, okOr, report, toResponse } from 'failure-web';

interface Env {
  FAILURE_BACKTRACE?: string;
  /** A KV namespace. */
  USERS: { get(key: string, type: 'json'): Promise<unknown> };
}

class NoSuchUser extends defineFail('NoSuchUser', (name: string) => `there is no user called ${name}`) {}

const loadUser = genFn(async function* loadUser(env: Env, name: string) {
  const user = yield* attemptAsync(() => env.USERS.get(`user:${name}`, 'json')).context(
    'could not load the user',
  );
  return yield* okOr(user, () => new NoSuchUser(name));
});

export default {
  async fetch(request: Request, env: Env): Promise<Response> {
    configureFromEnv(env);
    const user = await loadUser(env, new URL(request.url).searchParams.get('name') ?? '');
    if (user.ok) return Response.json(user.value);

    const response = toResponse(user.error, { classes: { 404: NoSuchUser } });
    if (response.status === 500) console.error(report(user.error));
    return response;
  },
};
