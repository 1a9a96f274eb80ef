// Calls the core's functions with explicit type arguments, through generic wrappers and point-free.
import {
  AggregateFail, all, allAsync, andThenAsync, type AsyncResult, asyncResult, attempt, attemptAsync, attemptAsyncFn, attemptFn, bail, causes,
  chain, Context, defineEnum, defineFail, type DefineOptions, downcastRef, ensure, err, type Err, errAsync, errMsg, type ErrorOf, type Exit,
  Fail, Failure, fallible, type Fallible, findCause, formatChain, gather, gen, genFn, type InContext, isFail, isResult, matchError, ok, type Ok,
  okAsync, okOr, partition, type Result, rootCause, type ValueOf, type Variants, withoutContext,
} from 'failure-core';

const shared: DefineOptions = { backtrace: false, native: false };
export class Gone extends defineFail('Gone', (id: number) => `${id} is gone`, { ...shared, help: (id) => `restore ${id.toFixed()}` }) {}
export class Busy extends defineFail<'Busy', string>('Busy', 'busy', shared) {}
export class Io extends defineFail('Io', (path: string, cause: Error) => `${path}: ${cause.message}`) {}
export const Port = defineEnum('Port', { Closed: 'closed', Range: (port: number) => `port ${port}` }, { help: { Range: (port) => `${port - 1}` } });
export const Door = defineEnum<{ Locked: string }, 'Door'>('Door', { Locked: 'locked' });
type Port = Variants<typeof Port>;
type Found = Result<string, Gone | Busy>;
const find = (id: number): Found => (id === 1 ? ok('root') : err(id ? new Gone(id) : new Busy()));
const findLater = (id: number): AsyncResult<string, Gone | Busy> => asyncResult(find(id));
const show = (result: Result<unknown, unknown>) => (result.ok ? JSON.stringify(result.value) : formatChain(result.error));
const print = async (...results: (Result<unknown, unknown> | PromiseLike<Result<unknown, unknown>>)[]) =>
  console.log((await Promise.all(results)).map(show).join('; '));
const broken = (): number => { throw new Error('broken'); };

// Explicit type arguments.
const made: Result<number, Error>[] = [
  ok<number>(1), err<Gone>(new Gone(2)), bail<Busy>(new Busy()), bail<string>('text'), okOr<number | null, Gone>(null, () => new Gone(3)),
  okOr<number | undefined, string>(4, 'none'), attempt<number>(broken), attemptFn<void, [string], number>(Number)('5'),
  await attemptAsync<number>(Promise.resolve(6)), await attemptAsync<number, Busy>(broken, () => new Busy()), await okAsync<number, Gone>(7),
  await errAsync<Busy>(new Busy()), await attemptAsyncFn<void, [number], number, Busy>(async (count) => count, () => new Busy())(8),
];
await print(...made, ensure<Gone>(false, new Gone(9)), ensure<string>(true, () => 'never'), asyncResult<Found>(find(1)));
await print(
  all<Found[]>([find(1)]), gather<[Found, Found]>([find(2), find(0)]), allAsync<Promise<Found>[]>([findLater(1)]),
  andThenAsync<Found, Promise<Found>>(find(1), async () => find(2)), find(1).map<Found, number>((name) => name.length),
  find(2).mapErr<Found, string>((error) => error.kind), find(1).andThen<Found, Ok<boolean>>(() => ok(true)), find(2).context<Found, string>('outer'),
  findLater(1).map<number>((name) => name.length), findLater(2).mapErr<string>(String), findLater(2).context<string>('later'),
  findLater(1).andThen<Found>(() => find(0)), findLater(2).orElse<Ok<null>>(() => ok(null)),
  gen<Generator<Exit<Gone | Busy>, string>>(function* () { return yield* find(1); }),
  genFn<void, [number], Generator<Exit<Gone | Busy>, string>>(function* (id) { return yield* find(id); })(2),
);
const deep = new Gone(2).context<string>('inner').context('outer');
console.log(
  downcastRef<Gone>(deep, Gone)?.data, findCause<Gone>(deep, Gone)?.data, findCause<Fail>(deep, isFail)?.kind, withoutContext<typeof deep>(deep).data,
  find(2).unwrapOr<Found, null>(null), await findLater(2).unwrapOr<null>(null), await findLater(1).match<number, string>({ ok: (name) => name.length, err: String }),
  new AggregateFail<Gone>([new Gone(1)]).errors[0]?.data, new Context<string, Busy>('a', { cause: new Busy() }).cause.kind, new Fail<'Own', number>('Own', 'own', 1).data,
);

// Point-free use: `map` also passes an index and the list.
const errors = [deep, new Busy()];
const lists: Result<unknown, unknown>[][] = [
  [1, 2].map(ok), ['a', 'b'].map(err), errors.map(bail), ['c', 'd'].map(bail), [broken, () => 1].map(attempt), [[find(1)], [find(2)]].map(all),
  [[find(2)], []].map(gather), [function* () { return yield* find(1); }, function* () { return yield* find(2); }].map(gen),
  await Promise.all([3, 4].map(okAsync)), await Promise.all(['e', 'f'].map(errAsync)), await Promise.all([find(1), find(0)].map(asyncResult)),
  await Promise.all([async () => 5, async () => broken()].map(attemptAsync)), ['6', '7'].map(attemptFn((text: string) => Number(text))),
];
for (const list of lists) await print(...list);
const bare: (Gone | Busy)[] = errors.map(withoutContext);
console.log(
  errors.map(formatChain).join(), errors.map(chain).flat().length, errors.map(causes).flat().length, errors.map(rootCause)[0] === bare[0],
  errors.map(Failure.from).map(formatChain).join(), ['g'].map(errMsg)[0]?.message, [1, find(1)].filter(isResult).length, [1, deep].filter(isFail).length,
  [[find(1), find(2)]].map(partition).flat(2).length,
);
await print(
  find(1).andThen(ok), find(2).orElse(err), find(2).mapErr(Failure.from), find(2).mapErr(withoutContext), find(2).catchKind(Gone, ok).map(formatChain),
  findLater(1).andThen(okAsync), findLater(2).orElse(errAsync), Promise.resolve(1).then(ok), Promise.reject<never>(new Busy()).catch(err),
  Promise.all([findLater(1), findLater(1)]).then(all), Promise.resolve([findLater(1)]).then(allAsync), attempt(broken, Failure.from), attempt(broken, String),
);

// Generic wrappers with declared types.
export const explain = <T, E>(result: Result<T, E>): Result<T, Context<string, E>> => result.context('explained');
export const change = <T, U, E>(result: Result<T, E>, next: (value: T) => U): Result<U, E> => result.map(next);
export const follow = <T, U, E, F>(result: Result<T, E>, next: (value: T) => Result<U, F>): Result<U, E | F> => result.andThen(next);
export const followLater = <T, U, E, F>(result: AsyncResult<T, E>, next: (value: T) => AsyncResult<U, F>): AsyncResult<U, E | F> => result.andThen(next);
export const orNull = <T, E>(result: Result<T, E>): T | null => result.unwrapOr(null);
export const valueOf = <T, E>(result: Result<T, E>): T => result.unwrap();
export const errorOf = <T, E>(result: Result<T, E>): E => result.unwrapErr();
export const guarded = <T,>(run: () => T): Result<T> => attempt(run);
export const guardedLater = <T, E>(run: () => Promise<T>, toError: (thrown: unknown) => E): AsyncResult<T, E> => attemptAsync(run, toError);
export const safe = <A extends unknown[], T>(run: (...args: A) => T): ((...args: A) => Result<T>) => attemptFn(run);
export const required = <T, E extends Error>(value: T | undefined, error: E): Result<T, E> => okOr(value, error);
export const refuse = <E extends Error>(error: E): Err<E> => bail(error);
export const collect = <T, E>(results: Result<T, E>[]): Result<T[], E> => all(results);
export const collectLater = <T, E>(results: AsyncResult<T, E>[]): AsyncResult<T[], E> => allAsync(results);
export const split = <T, E>(results: Result<T, E>[]): [T[], E[]] => partition(results);
export const pair = <T, E>(first: Result<T, E>, second: Result<T, E>): Result<T[], E> => gen(function* () { return [yield* first, yield* second]; });
export const describe = <E,>(error: E): string => matchError(error, { _: (subject) => formatChain(subject) });
export const optional = <T, E>(result: Result<T, E | Gone>) => result.catchKind(Gone, () => ok(null));
export const tagged = <K extends string>(kind: K) => defineFail(kind, (id: number) => `${kind} ${id}`);
await print(
  explain(find(2)), change(find(1), Boolean), follow(ok(2), find), followLater(okAsync(0), findLater), guarded(broken), guardedLater(async () => broken(), String),
  safe(JSON.parse)('1'), required(undefined, new Busy()), refuse(new Door.Locked()), collect([find(1)]), collectLater([findLater(2)]), pair(find(1), find(1)), optional(find(2)),
);
console.log(orNull(find(0)), valueOf(find(1)).length, errorOf(find(2)).kind, split([find(1), find(2)])[0][0], describe(deep), new (tagged('Tag'))(1).message);

// Handlers held in variables, and the types that callbacks receive.
const failed = (): InContext<Gone | Busy | Port> => new Port.Range(80).context('no server');
const handlers = { Gone: (error: Gone) => error.data, Busy: () => 0, Closed: () => 1, Range: ({ data }: { data: number }) => data };
const table: Record<(Gone | Busy | Port)['kind'], () => string> = { Gone: () => 'a', Busy: () => 'b', Closed: () => 'c', Range: () => 'd' };
const sides = { ok: (name: ValueOf<Found>) => name.length, err: (error: ErrorOf<Found>) => error.message };
const matched: [number, string, number | string, number | string, string] = [
  matchError(failed(), handlers), matchError(failed(), table), find(2).match(sides),
  matchError(failed(), { Gone: ({ data }) => data, _: (rest, original) => `${rest.kind} in ${original.message}` }),
  matchError(new Error('native') as unknown, { Gone: () => 'gone', _: () => 'other' }),
];
console.log(matched.join());
const wrapped: Result<number, Io> = attempt(broken).wrapErr(Io, 'a.txt');
const narrowed: Result<string | number, Busy> = find(2).catchKind('Gone', ({ data }) => ok(data));
const erased: (id: number) => Fallible<string> = fallible(function* (id: number) { return yield* find(id); });
const counter = { id: 1, name: genFn(async function* (this: { id: number }) { return yield* findLater(this.id); }) };
await print(
  wrapped, narrowed, erased(2), counter.name(), gen(counter, function* () { return yield* find(this.id); }), findLater(2).wrapErr(Busy),
  findLater(2).catchKind(Gone, ({ data }) => okAsync(data)), find(2).withContext((error) => error.kind), err(failed()).catchKind(Port, ({ kind }) => ok(kind)),
);
