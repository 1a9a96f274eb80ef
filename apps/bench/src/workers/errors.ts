// What the Workers on neverthrow and byethrow write by hand, since those libraries have no error classes.
export class NoUser extends Error {
  override readonly name = 'NoUser';
  readonly id: string;
  constructor(id: string) {
    super(`no user ${id}`);
    this.id = id;
  }
}
export class BadId extends Error {
  override readonly name = 'BadId';
  readonly id: string;
  constructor(id: string) {
    super(`${id} is not an id`);
    this.id = id;
  }
}
export class Store extends Error {
  override readonly name = 'Store';
  constructor(options: ErrorOptions) {
    super('the store failed', options);
  }
}
export class Context extends Error {
  override readonly name = 'Context';
  declare readonly cause: Problem | Context;
}

type Problem = NoUser | BadId | Store;

export const subjectOf = (error: Problem | Context): Problem =>
  error instanceof Context ? subjectOf(error.cause) : error;
