import { type Answer, countOrders, findUser } from './store.ts';

class BadId extends Error {}
class NoUser extends Error {}

function parseId(text: string) {
  if (!/^-?\d+$/.test(text)) throw new BadId(`${text} is not an id`);
  return Number(text);
}

async function loadUser(id: number) {
  const user = await findUser(id);
  if (!user) throw new NoUser(`no user ${id}`);
  return user;
}

async function loadProfile(text: string) {
  const id = parseId(text);
  const user = await loadUser(id).catch((cause: unknown) => {
    throw new Error('could not load the profile', { cause });
  });
  return { ...user, orders: await countOrders(user) };
}

export async function handle(text: string): Promise<Answer> {
  try {
    return [200, await loadProfile(text)];
  } catch (error) {
    return [error instanceof BadId ? 400 : 404, { error: (error as Error).message }];
  }
}
