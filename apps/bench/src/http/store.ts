// What every version of the service shares. A request for a user whose id is negative fails at the second step.
export interface User {
  readonly id: number;
  readonly name: string;
}

export const findUser = (id: number): Promise<User | undefined> =>
  Promise.resolve(id < 0 ? undefined : { id, name: `user ${id}` });

export const countOrders = (user: User): Promise<number> => Promise.resolve(user.id % 7);

/** What a handler answers with, for Hono to send. */
export type Answer = readonly [status: 200 | 400 | 404, body: object];
