import { err, ok, safeTry } from 'neverthrow';
import { type Answer, countOrders, findUser } from './store.ts';

const parseId = (text: string) =>
  /^-?\d+$/.test(text) ? ok(Number(text)) : err({ kind: 'BadId', message: `${text} is not an id` });

async function loadUser(id: number) {
  const user = await findUser(id);
  return user ? ok(user) : err({ kind: 'NoUser', message: `no user ${id}` });
}

const explain = (cause: object) => ({ kind: 'Context', message: 'could not load the profile', cause });

async function* loadProfile(text: string) {
  const id = yield* parseId(text);
  const user = yield* (await loadUser(id)).mapErr(explain);
  return ok({ ...user, orders: await countOrders(user) });
}

export async function handle(text: string): Promise<Answer> {
  const profile = await safeTry(() => loadProfile(text));
  if (profile.isOk()) return [200, profile.value];
  return [profile.error.kind === 'BadId' ? 400 : 404, { error: profile.error.message }];
}
