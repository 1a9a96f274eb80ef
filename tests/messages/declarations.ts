/** The errors and values that most mistakes use. It imports `defineEnum`, `defineFail`, `err`, `ok` and `Result`. */
export const DECLARATIONS = `
import { defineEnum, defineFail, err, ok, type Result } from 'failure-core';
class NoUser extends defineFail('NoUser', (id: number) => 'no user ' + id) {}
class Banned extends defineFail('Banned', 'banned') {}
const PayError = defineEnum('PayError', { Declined: 'declined', TooMuch: (limit: number) => 'over ' + limit });
declare const error: NoUser | Banned;
declare const result: Result<number, NoUser | Banned>;
declare const promise: Promise<number>;
declare const promisedResult: Promise<Result<number, NoUser | Banned>>;
declare const foreign: import('neverthrow').Result<number, string>;
declare function find(id: number): Result<string, NoUser>;
declare function findByName(name: string): Result<string, NoUser>;
`;

/** The same with `pending`, an `AsyncResult`, which only the full entry has. */
export const FULL_DECLARATIONS = `${DECLARATIONS}
declare const pending: import('failure-core').AsyncResult<number, NoUser | Banned>;
`;
