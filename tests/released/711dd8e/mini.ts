// Uses the three mini entries together, with no full entry loaded.
import { fromPlain, InvalidInput, type LogRecord, type PlainResult, toLog, toPlain, validate, validateAsync } from 'failure-compat/mini';
import {
  attempt, attemptAsync, bail, Cancelled, defineEnum, defineFail, downcastRef, ensure, err, type Fail, formatChain, genFn, inContext, type InContext,
  matchError, ok, okOr, type Result, retry, type RetryOptions, TimedOut, timeout, type Variants,
} from 'failure-core/mini';
import * as web from 'failure-web/mini';

export class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
export const Order = defineEnum('Order', { Closed: 'closed' });
type Known = InContext<NoUser | InvalidInput | Variants<typeof Order>>;
type Classes = readonly (abstract new (...args: never) => Fail)[];
const classes = [NoUser, InvalidInput, Order] as const;
const show = (result: Result<unknown, unknown>) => (result.ok ? JSON.stringify(result.value) : formatChain(result.error));
const id = {
  '~standard': {
    validate: (value: unknown) => (typeof value === 'number' ? { value } : { issues: [{ message: 'not a number', path: ['id'] }] }),
    types: undefined as { output: number } | undefined,
  },
};

export const find = genFn(async function* (input: unknown) {
  const checked = yield* await validateAsync(id, input);
  yield* ensure(checked > 0, () => new Order.Closed());
  return yield* okOr(['nobody', 'root'][checked], new NoUser(checked)).context('no login');
});
const options = { classes, status: { NoUser: 404, InvalidInput: 422, Closed: 409 } };
const refuse = (error: Known): web.ProblemResponse => web.toResponse(error, options);
const serve = async (input: unknown): Promise<Response> => (await find(input)).match({ ok: (name) => Response.json(name), err: refuse });

const patience: RetryOptions = { tries: 2, delay: 0, when: web.isTransient };
for (const input of [1, 7, 0, 'x']) {
  const reply = await retry(() => timeout(60_000, () => web.fromResponse(serve(input), classes)), patience);
  console.log(reply.ok ? await reply.value.text() : matchError(reply.error, {
    NoUser: ({ data }) => data, InvalidInput: ({ errors }) => errors.join(), Closed: ({ name }) => name, HttpError: ({ data }) => data.status,
    NoResponse: () => 0, TimedOut: ({ data }) => data,
  }));
}

const fixed: web.ResponseOptions = { status: 400, headers: { allow: 'GET' }, members: { instance: '/a' } };
export const refuseWith = <E, C extends Classes>(error: E, listed: C) => web.toResponse(error, { classes: listed, status: 400 });
for (const response of [
  web.toResponse(new NoUser(1)), web.toResponse(new NoUser(1), fixed), web.toResponse<NoUser, 'NoUser'>(new NoUser(1), { status: { NoUser: 404 } }),
  web.toResponse<NoUser, '_', typeof classes>(new NoUser(1), { classes, status: { _: 404 } }), refuseWith(new Error('private'), classes),
]) console.log(await response.text());
const replies: Result<Response, NoUser | web.HttpError | web.NoResponse>[] = await Promise.all([
  serve(7).then(web.fromResponse), web.fromResponse<Response, [typeof NoUser]>(serve(7), [NoUser]), web.fromResponse<Response>(Promise.reject(new Error('refused'))),
]);
console.log(replies.map((reply) => reply.unwrapErr().kind).join());

const plain: PlainResult<string, NoUser | InvalidInput | Variants<typeof Order>> = await toPlain(find(7), classes);
const revived: Promise<Result<string, Known>> = fromPlain(Promise.resolve(plain), classes);
export const send = <T, E>(result: Result<T, E>) => toPlain(result, classes);
console.log(JSON.stringify([plain, send(validate(id, null)), toPlain<Result<number, never>>(ok(1))]), show(fromPlain(plain)), downcastRef((await revived).unwrapErr(), NoUser)?.data);
const logs: LogRecord[] = [(await find(7)).unwrapErr()].map(toLog);
console.log(logs[0]?.kind, logs[0]?.message, logs[0]?.data);

export const patiently = <T, E>(job: () => Promise<Result<T, E>>): Promise<Result<T, E>> => retry(job, patience);
const ended: Promise<Result<unknown, NoUser | TimedOut | Cancelled>>[] = [
  timeout(1, () => new Promise<Result<number, never>>(() => {})),
  retry<Result<number, NoUser>, AbortSignal>(() => ok(1), { signal: AbortSignal.abort() }),
  patiently(async () => err(new NoUser(2))),
];
const [timedOut, cancelled, failed] = (await Promise.all(ended)).map((result) => result.unwrapErr());
console.log(timedOut instanceof TimedOut, cancelled instanceof Cancelled, failed?.kind, ended[0]?.constructor === Promise, web.retry === retry);
const refused: Result<never, Error>[] = ['a', 'b'].map(bail);
const thrower = () => inContext('outer', (): number => { throw new NoUser(3); });
console.log([...refused, ensure(false, 'c'), okOr(null, () => 'd'), attempt(thrower), await attemptAsync<number>(async () => thrower())].map(show).join('; '));
