// Uses every form of toPlain and fromPlain, and the rest of failure-compat point-free.
import {
  deserialize, fromError, fromPlain, InvalidInput, type Issue, type LogRecord, type PlainError, type PlainResult, raise, type RevivedError,
  type SentError, serialize, type SerializeOptions, toError, toLog, toPlain, validate, validateAsync,
} from 'failure-compat';
import {
  AggregateFail, type AsyncResult, asyncResult, defineEnum, defineFail, err, type Fail, formatChain, gather, type InContext, matchError, ok,
  type Result, type Variants,
} from 'failure-core';

export class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
export class Down extends defineFail('Down', 'down') {}
export const Order = defineEnum('Order', { Closed: 'closed', NoStock: (item: string) => `no ${item}` });
type Order = Variants<typeof Order>;
type Found = Result<string, InContext<NoUser | Down>>;
type Classes = readonly (abstract new (...args: never) => Fail)[];
const find = (id: number): Found => (id === 1 ? ok('root') : id ? err(new NoUser(id)).context('no login') : err(new Down()));
const print = (...values: unknown[]) => console.log(JSON.stringify(values));
const show = (result: Result<unknown, unknown>) => (result.ok ? result.value : `${result.error instanceof NoUser} ${formatChain(result.error)}`);

const frozen = [NoUser, Order] as const;
const mutable = [NoUser, Down];
const wide: Classes = [NoUser];
const sent: PlainResult<string, NoUser>[] = [
  toPlain(find(1)), toPlain(find(1), []), toPlain(find(2), [NoUser]), toPlain(find(3), frozen),
  toPlain<Found>(find(1)), toPlain<Found, [typeof NoUser]>(find(4), [NoUser]), await toPlain(asyncResult(find(5)), frozen),
  await toPlain<Promise<Found>, typeof frozen>(Promise.resolve(find(6)), frozen),
];
const both: PlainResult<string, NoUser | Down> = toPlain(find(0), mutable);
const variant: PlainResult<never, Order> = toPlain(err(new Order.NoStock('tea')), [Order.NoStock]);
const own: [PlainResult<never, 'text'>, PlainResult<never, { code: number }>] = [toPlain(err('text')), toPlain(err({ code: 1 }))];
const several = toPlain(gather([find(2), find(3)]), [AggregateFail, NoUser]);
print(...sent);
print(toPlain(find(1), undefined), both, variant, own, toPlain(find(2), wide), several.ok || several.error.data.errors.map(({ data }) => data.toFixed()));
try {
  toPlain(find(0), frozen);
} catch (error) {
  console.log('an unlisted error is thrown:', error instanceof Error);
}

const missing = toPlain(find(2), frozen);
type Missing = typeof missing;
const revived: Result<string, NoUser>[] = [
  fromPlain(missing, frozen), fromPlain(missing, mutable), fromPlain(missing, [NoUser]), fromPlain<Missing, [typeof NoUser]>(missing, [NoUser]),
  await fromPlain<Promise<Missing>, typeof frozen>(Promise.resolve(missing), frozen),
];
const later: AsyncResult<string, NoUser | Down> = fromPlain(Promise.resolve(both), mutable);
const unlisted: Result<string, Fail<'NoUser', number>>[] = [fromPlain(missing), fromPlain<Missing>(missing), await fromPlain(Promise.resolve(missing))];
print([...revived, await later].map(show), unlisted.map(show), show(fromPlain(missing, wide)), show(fromPlain(missing, undefined)), fromPlain({ ok: true }).ok, fromPlain(own[1]).unwrapErr().code);
print(
  matchError(await later.unwrapErr(), { NoUser: ({ data }) => data, Down: () => 0 }), fromPlain(variant, [Order]).unwrapErr() instanceof Order,
  fromPlain(several, [AggregateFail, NoUser]).unwrapErr().errors.map((member) => member.data.toFixed()),
);

// Generic wrappers, and the types that they are declared with.
export const send = <T, E>(result: Result<T, E>): PlainResult<T, SentError<E, NoUser>> => toPlain(result, [NoUser]);
export const sendWith = <T, E, C extends Classes>(result: Result<T, E>, classes: C) => toPlain(result, classes);
export const action = <A extends unknown[], T, E>(run: (...args: A) => AsyncResult<T, E>) => (...args: A) => toPlain(run(...args), frozen);
export const receive = <T, E, C extends Classes>(plain: PlainResult<T, E>, classes: C) => fromPlain(plain, classes);
export const receiveAny = (plain: PlainResult<unknown, Fail>, classes?: Parameters<typeof fromPlain>[1]) => fromPlain(plain, classes);
const described: PlainError<NoUser> = { name: 'NoUser', kind: 'NoUser', message: 'no user 1', data: 1 };
const back: RevivedError<PlainError<NoUser>, NoUser> = fromPlain({ ok: false, error: described }, frozen).unwrapErr();
const wrapped: Result<string, NoUser> = receive(sendWith(find(2), frozen), frozen);
print(send(find(2)), await action((id: number) => asyncResult(find(id)))(1), back.data, show(wrapped), show(receiveAny(missing, mutable)));

// Point-free use.
const errors = [new NoUser(1), new Down()];
const logs: LogRecord[] = errors.map(toLog);
const options: SerializeOptions = { backtrace: false, fields: ['code'] };
print(
  logs.map(({ kind }) => kind), errors.map(toError).map(fromError).map(({ kind }) => kind), find(1).unwrapOrElse(raise),
  show(ok(serialize(errors[0], options)).andThen(deserialize).map(formatChain)),
  (await Promise.resolve(missing).then(fromPlain)).ok,
);

const issues: Issue[] = [{ message: 'not a number', path: [{ key: 'id' }] }];
const schema = {
  '~standard': { validate: (value: unknown) => (typeof value === 'number' ? { value } : { issues }), types: undefined as { output: number } | undefined },
};
export const parse = <T,>(using: Parameters<typeof validate<T>>[0], input: unknown): Result<T, InvalidInput> => validate(using, input);
const checked: Result<number, InvalidInput>[] = [validate(schema, 1), validate<number>(schema, ''), await validateAsync<number>(schema, 2), parse(schema, null)];
print(checked.map((result) => toPlain(result, [InvalidInput])));
