import {
  type AsyncResult,
  defineEnum,
  defineFail,
  type InContext,
  type Result,
  type Variants,
} from 'failure-core';
import type { Result as TheirResult } from 'neverthrow';

export { attempt as tryIt, genFn as step } from 'failure-core';

export class NoUser extends defineFail('NoUser', 'no user') {}
export class DbDown extends defineFail('DbDown', 'down') {}
export const IoError = defineEnum('IoError', { Read: 'read', Write: 'write' });
export type Saved = Result<number, DbDown>;

export declare const x: boolean;
export declare const ids: number[];
export declare const bare: NoUser | DbDown;
export declare const explained: InContext<NoUser | Variants<typeof IoError>>;
export declare const repo: { save(): Result<void>; last: unknown } | undefined;
export declare function save(id?: number): Result<number, DbDown>;
export declare function aliased(): Saved;
export declare function maybe(): Saved | undefined;
export declare function saveAsync(id?: number): AsyncResult<number, DbDown>;
export declare function savePromise(): Promise<Saved>;
export declare function isAdmin(id?: number): Result<boolean>;
export declare function theirs(): TheirResult<number, Error>;
export declare function use(...values: unknown[]): void;
export declare function names(): Result<string[], DbDown>;
export declare function release(): Promise<void>;
