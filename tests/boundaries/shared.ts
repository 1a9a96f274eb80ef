/** The module that both sides of each boundary import. */
export const SHARED = `import { defineFail, err, ok, type Result } from 'failure-core';
export class NoUser extends defineFail('NoUser', (id: number) => 'no user ' + id) {}
class Broken extends defineFail('Broken', 'the disk is broken') {}
export const listed = [NoUser] as const;
export const find = (id: number) =>
  (id === 1 ? ok({ name: 'root' }) : err(id === 2 ? new NoUser(id) : new Broken())).context('private');
export const summary = (result: Result<{ name: string }, NoUser>) =>
  result.ok ? result.value.name : [result.error instanceof NoUser, result.error.data].join();
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only for a result whose error type is exactly NoUser. */
export const typed = <T, E>(result: Result<T, E>, ..._proof: Same<E, NoUser> extends true ? [] : [never]) => result;
`;
