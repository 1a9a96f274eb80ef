// Run `pnpm --filter wrangler-example dev`, and ask for /7. The client gets problem details, and the log a trace.
import { matchError, report } from 'failure-core';
import { toResponse } from 'failure-web/response';
import { loadUser, type Users } from './users.ts';

export default {
  async fetch(request: Request, env: { USERS: Users }): Promise<Response> {
    const user = await loadUser(env.USERS, new URL(request.url).pathname.slice(1));
    if (user.ok) return Response.json(user.value);

    console.error(report(user.error));
    const status = matchError(user.error, { BadId: () => 400, NoUser: () => 404, _: () => 500 });
    return toResponse(user.error, { status });
  },
};
