import { attemptAsync, defineFail, ensure, genFn, okOr } from 'failure-core';

/** A KV namespace. */
export interface Users {
  get(key: string, type: 'json'): Promise<unknown>;
}

export class BadId extends defineFail('BadId', (text: string) => `${text} is not an id`) {}
export class NoUser extends defineFail('NoUser', (id: number) => `there is no user ${id}`) {}

const parseId = (text: string) => ensure(/^\d+$/.test(text), () => new BadId(text)).map(() => Number(text));

const read = (users: Users, id: number) =>
  attemptAsync(() => users.get(`user:${id}`, 'json')).context('could not load the user');

export const loadUser = genFn(async function* (users: Users, text: string) {
  const id = yield* parseId(text);
  return yield* okOr(yield* read(users, id), () => new NoUser(id));
});
