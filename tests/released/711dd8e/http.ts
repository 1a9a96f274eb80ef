// Uses every form of toResponse and fromResponse.
import { InvalidInput } from 'failure-compat';
import {
  type AsyncResult, defineEnum, defineFail, type Fail, formatChain, fromResponse, HttpError, type InContext, isTransient, matchError, NoResponse,
  type ProblemResponse, type ResponseOptions, type Result, retry, toResponse, type Variants,
} from 'failure-web';
import * as alone from 'failure-web/response';

export class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
export class Down extends defineFail('Down', 'down') {}
export class Late extends defineFail('Late', (data: { at: Date; cents: bigint }) => `${data.cents} cents are late`) {}
export const Order = defineEnum('Order', { Closed: 'closed', NoStock: (item: string) => `no ${item}` });
type Known = InContext<NoUser | Down | InvalidInput | Variants<typeof Order>>;
const missing = (): Known => new NoUser(7).context('no login');
const down = (): Known => new Down();
const print = async (...responses: Response[]) => {
  for (const response of responses) console.log(response.status, await response.text());
};

// Without classes.
const plain: ResponseOptions = { status: 400, headers: { allow: 'GET' }, members: { instance: '/a' } };
const inferred = { status: 403, headers: new Headers({ allow: 'GET' }), expose: false };
const last: Parameters<typeof toResponse>[1] = { status: 410, classes: undefined };
const kinds = { NoUser: 404, Down: 503, InvalidInput: 422, Closed: 409, NoStock: 409 };
const byKind: Record<'NoUser' | '_', number> = { NoUser: 404, _: 500 };
const unlisted: ReturnType<typeof toResponse>[] = [
  toResponse(missing()), toResponse('text', undefined), toResponse(missing(), plain), toResponse(missing(), inferred), toResponse(missing(), last),
  toResponse(missing(), { status: kinds }), toResponse(down(), { status: byKind }), toResponse(down(), { status: { _: 502 }, expose: ['message'] }),
  toResponse(missing() as unknown, { status: { NoUser: 404, _: 500 }, headers: [['allow', 'GET']] }),
  toResponse<NoUser, 'NoUser'>(new NoUser(1), { status: { NoUser: 404 } }), await Promise.reject(new Down()).catch(toResponse),
  new Response('any response has this type'),
];
console.log(unlisted[2]?.headers.get('allow'), unlisted[0]?.headers.get('content-type'));
await print(...unlisted);

// With classes, in each way that a list can be held.
const frozen = [NoUser, InvalidInput, Order] as const;
const mutable = [NoUser, Down];
const wide: readonly (abstract new (...args: never) => Fail)[] = [NoUser];
const held = { classes: frozen, status: { NoUser: 404, InvalidInput: 422, Closed: 409, NoStock: 409 } };
const heldConst = { classes: [NoUser], status: { NoUser: 404 }, expose: ['causes'] } as const;
const listed: ProblemResponse[] = [
  toResponse(missing(), held), toResponse(down(), held), toResponse(missing(), heldConst), toResponse(missing(), { classes: mutable }),
  toResponse(missing(), { classes: wide, status: 404 }), toResponse(missing(), { classes: [], status: 404 }),
  toResponse(down(), { classes: [NoUser], status: { NoUser: 404, Down: 503 } }), toResponse(missing(), { ...plain, classes: frozen }),
  toResponse(new Order.NoStock('tea'), { classes: [Order.NoStock, ...mutable], status: { _: 409 } }),
  toResponse<Known, 'NoUser', [typeof NoUser]>(missing(), { classes: [NoUser], status: { NoUser: 404 } }),
  alone.toResponse(new InvalidInput([{ message: 'too short', path: ['name'] }]), held),
];
const status: ProblemResponse['_status'] = 401;
console.log(listed.some((response) => response.status === status));
await print(...listed);

// Generic wrappers.
type Classes = readonly (abstract new (...args: never) => Fail)[];
export const answer = <T, E>(result: Result<T, E>, options?: ResponseOptions): Response =>
  result.match({ ok: (value) => Response.json(value), err: (error) => toResponse(error, options) });
export const refuse = <E, C extends Classes>(error: E, classes: C): ProblemResponse => toResponse(error, { classes, status: 400 });
export const refuseKnown = <E extends Known>(error: E) => toResponse(error, held);
export const call = <C extends Classes>(response: Promise<Response>, classes: C) => fromResponse(response, classes);
export const callWith = (response: Response, classes?: Parameters<typeof fromResponse>[1]) => fromResponse(response, classes);
export const check = <R extends Response>(response: R) => fromResponse(response).map((success) => success.status);
await print(refuse(missing(), mutable), refuseKnown(missing()), answer(await fromResponse(new Response(null, { status: 404 })), plain));

// Reading.
const sent = () => toResponse(missing(), held);
const own = { status: 200, headers: new Map<string, string>() as { get(name: string): string | null }, text: async () => '', extra: 1 };
const bare: AsyncResult<Response, HttpError | NoResponse>[] = [
  fromResponse(new Response('fine')), fromResponse(Promise.resolve(sent())), fromResponse(sent(), []),
  fromResponse<Response>(Promise.reject(new TypeError('fetch failed'))), alone.fromResponse(sent()),
];
const typed: Result<Response, NoUser | Down | HttpError | NoResponse>[] = [
  await fromResponse(sent(), mutable), await fromResponse(sent(), [NoUser]), await fromResponse<Response, [typeof NoUser]>(sent(), [NoUser]),
  await call(Promise.resolve(sent()), mutable), await Promise.resolve(sent()).then(fromResponse),
  await retry(() => fromResponse(sent(), mutable), { when: isTransient }),
];
const erased: Result<unknown, Fail>[] = [await fromResponse(sent(), wide), await fromResponse(sent(), undefined), await callWith(sent(), mutable)];
for (const results of [await Promise.all(bare), typed, erased]) console.log(results.map((result) => (result.ok ? 'ok' : result.error.kind)).join());
console.log((await fromResponse(own)).unwrap().extra, await check(new Response()).unwrap());

const error = await fromResponse(sent(), frozen).unwrapErr();
console.log(formatChain(error), matchError(error, {
  NoUser: ({ data }) => data.toFixed(), InvalidInput: ({ errors }) => errors.join(), Closed: () => '', NoStock: ({ data }) => data.trim(),
  HttpError: ({ data }) => `${data.status}`, NoResponse: () => '',
}));
const late = await fromResponse(toResponse(new Late({ at: new Date(0), cents: 5n }), { classes: [Late] }), [Late]).unwrapErr();
const arrived: { at: string; cents: string } | undefined = late.kind === 'Late' ? late.data : undefined;
const busy = await fromResponse(new Response('busy', { status: 503, headers: { 'retry-after': '2' } })).unwrapErr();
console.log(JSON.stringify([arrived, busy.data, busy instanceof HttpError && busy.body]));
console.log([busy, new HttpError({ status: 404 }, { body: 1 }), new NoResponse(), new Down()].map(isTransient).join());
