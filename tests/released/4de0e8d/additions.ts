// Uses what this release added to the core and to failure-compat.
import { InvalidInput, type Issue, validate, validateAsync } from 'failure-compat';
import { equalityTesters, matchers } from 'failure-compat/testing';
import {
  allAsync, type AsyncResult, attempt, attemptAsync, attemptAsyncFn, attemptFn, type CollectOptions, defineEnum,
  defineFail, err, errAsync, Failure, formatChain, gatherAsync, gen, type InContext, matchError, ok, okAsync,
  partitionAsync, type Result,
} from 'failure-core';

class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
const Store = defineEnum('Store', { Down: 'the store is down', Full: 'the store is full' });

const find = (id: number): AsyncResult<string, InContext<NoUser>> =>
  id === 1 ? okAsync('root') : errAsync(new NoUser(id)).context('lookup failed');

const two: CollectOptions = { concurrency: 2 };
const both: [string, number] = await allAsync([() => find(1), ok(2)], two).unwrap();
console.log(both.join(), matchError(await allAsync({ a: find(7) }).unwrapErr(), { NoUser: ({ data }) => data }));
console.log(formatChain(await gatherAsync([7, 1, 8].map(find)).unwrapErr()));
console.log((await partitionAsync(new Set([find(1), find(2)]))).map(({ length }) => length).join());
console.log((await Promise.all([1, 2].map(okAsync))).length, ['a'].map(err)[0]?.error, [1].map(ok)[0]?.value);

const parse = attemptFn((text: string): unknown => JSON.parse(text), () => 'bad' as const);
const load = attemptAsyncFn(async (id: number) => Promise.reject<number>(id));
console.log(['1', '{'].map(parse).map((result) => result.unwrapOr('-')).join(), (await load(4).unwrapErr()).message);
console.log(attempt(() => { throw 'busy'; }, (thrown) => [thrown]).unwrapErr(), await attemptAsync(Promise.reject(1), String).unwrapErr());

class Shop {
  private readonly price = 3;
  total(count: number): Result<number, never> {
    return gen(this, function* () {
      return this.price * (yield* ok(count));
    });
  }
}
console.log(new Shop().total(2).unwrap(), err(new Store.Full()).context('a').catchKind(Store, ({ kind }) => ok(kind)).unwrap());
console.log(ok(1).map<Result<number, never>, string>(String).unwrap(), await okAsync(1).map<string>(String).unwrap());
const plain: Promise<boolean> = find(1).then((result) => result.ok).catch(() => false).finally(() => {});
console.log(await plain, Reflect.get(Failure.from(Object.assign(new Error('a'), { code: 'E1' })), 'code'));

const issues: Issue[] = [{ message: 'is no number', path: ['items', 0] }];
const schema = { '~standard': { validate: (value: unknown) => (typeof value === 'number' ? { value } : { issues }) } };
console.log(formatChain(validate(schema, 'a').unwrapErr()), (await validateAsync(schema, 'a').unwrapErr()) instanceof InvalidInput);
console.log(Object.keys(matchers).join(), equalityTesters.every((tester) => typeof tester === 'function'));
