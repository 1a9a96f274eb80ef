import { defineFail, err, genFn, matchError, ok } from 'failure-core';
import { type Answer, countOrders, findUser } from './store.ts';

class BadId extends defineFail('BadId', (text: string) => `${text} is not an id`) {}
class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}

const parseId = (text: string) => (/^-?\d+$/.test(text) ? ok(Number(text)) : err(new BadId(text)));

const loadUser = genFn(async function* (id: number) {
  return (await findUser(id)) ?? (yield* err(new NoUser(id)));
});

const loadProfile = genFn(async function* (text: string) {
  const id = yield* parseId(text);
  const user = yield* loadUser(id).context('could not load the profile');
  return { ...user, orders: await countOrders(user) };
});

export async function handle(text: string): Promise<Answer> {
  const profile = await loadProfile(text);
  if (profile.ok) return [200, profile.value];
  const status = matchError(profile.error, { BadId: () => 400 as const, NoUser: () => 404 as const });
  return [status, { error: profile.error.message }];
}
