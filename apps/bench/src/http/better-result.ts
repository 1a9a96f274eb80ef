import { Result, TaggedError } from 'better-result';
import { type Answer, countOrders, findUser } from './store.ts';

class BadId extends TaggedError('BadId')<{ message: string }> {}
class NoUser extends TaggedError('NoUser')<{ message: string }> {}
class Explained extends TaggedError('Explained')<{ message: string; cause: Error }> {}

const parseId = (text: string) =>
  /^-?\d+$/.test(text) ? Result.ok(Number(text)) : Result.err(new BadId({ message: `${text} is not an id` }));

async function loadUser(id: number) {
  const user = await findUser(id);
  return user ? Result.ok(user) : Result.err(new NoUser({ message: `no user ${id}` }));
}

const explain = (cause: Error) => new Explained({ message: 'could not load the profile', cause });

async function* loadProfile(text: string) {
  const id = yield* parseId(text);
  const user = yield* Result.mapError(await loadUser(id), explain);
  return Result.ok({ ...user, orders: await countOrders(user) });
}

export async function handle(text: string): Promise<Answer> {
  const profile = await Result.gen(() => loadProfile(text));
  if (profile.isOk()) return [200, profile.value];
  return [profile.error instanceof BadId ? 400 : 404, { error: profile.error.message }];
}
