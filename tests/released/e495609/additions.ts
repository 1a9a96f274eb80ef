// Uses what this release added to the core, failure-compat and failure-web.
import { deserialize, fromResult, raise, serialize, type SerializeOptions } from 'failure-compat';
import {
  allAsync, type AsyncResult, attempt, chain, defineFail, err, errAsync, formatChain, gatherAsync, ok, okAsync,
  partitionAsync, type Result,
} from 'failure-core';
import { type ResponseOptions, toResponse } from 'failure-web/response';

class Gone extends defineFail('Gone', (id: number) => `${id} is gone`) {}
const find = (id: number): Result<string, Gone> => (id === 1 ? ok('root') : err(new Gone(id)));

const name: string = find(1).unwrapOrElse(raise);
const thrown = attempt(() => find(2).context('no user').unwrapOrElse(raise)).unwrapErr();
console.log(name, formatChain(thrown), chain(thrown).map((link) => 'data' in (link as Error)).join());
console.log(await errAsync(new Gone(3)).unwrapOrElse(raise).catch((error: Error) => error.name));

type Theirs = { isOk(): boolean; value: number } | { isOk(): boolean; error: string };
const theirs: Theirs[] = [{ isOk: () => true, value: 1 }, { isOk: () => false, error: 'no' }];
const ours: Result<number, string>[] = theirs.map((one) => fromResult(one));
const later: AsyncResult<number, string> = fromResult(Promise.resolve(theirs[1] as Theirs));
console.log(JSON.stringify([ours, await later]));

const options: ResponseOptions = { status: 410, expose: ['data'] };
const status: number | undefined = options.status;
console.log(status, await toResponse(new Gone(4), options).text());

const listed: SerializeOptions = { fields: ['code'] };
const native = Object.assign(new Error('refused'), { code: 'E1', note: 'private' });
console.log(JSON.stringify({ ...deserialize(serialize(native, listed)).unwrap() }));

async function* ids() {
  for (const id of [1, 5, 1]) yield () => find(id);
}
console.log(formatChain(await allAsync(ids(), { concurrency: 1 }).unwrapErr()), formatChain(await gatherAsync(ids()).unwrapErr()));
console.log((await partitionAsync(ids())).map(({ length }) => length).join());

const typed: AsyncResult<number, Gone> = okAsync<number, Gone>(2);
const nested: AsyncResult<Result<string, never>, Gone> = typed.map((n) => okAsync(String(n)));
console.log((await nested.unwrap()).unwrap(), await typed.map<number, never, never>((n) => n + 1).unwrap());
