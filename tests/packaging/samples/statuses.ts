// The types of a table of classes, and of `readJson`. It is compiled by every TypeScript that we support.
import { fromPlain, InvalidInput, type PlainResult, toPlain } from 'failure-compat';
import {
  type AsyncResult,
  type BadResponse,
  type Context,
  defineEnum,
  defineFail,
  Fail,
  type Failure,
  fromResponse,
  type HttpError,
  type InContext,
  isTransient,
  type NoResponse,
  type ProblemResponse,
  readJson,
  type Result,
  retry,
  type TimedOut,
  timeout,
  toResponse,
  type Variants,
} from 'failure-web';
import * as mini from 'failure-web/mini';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
function isOf<Expected>() {
  return function <Actual>(_value: Actual, ..._same: Same<Actual, Expected> extends true ? [] : [never]) {};
}

class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
class Down extends defineFail('Down', 'down') {}
class Late extends defineFail('Late', (data: { at: Date; rows: readonly string[] }) => `${data.at}`) {}
const Order = defineEnum('Order', { Closed: 'closed', NoStock: (item: string) => `no ${item}` });
const File = defineEnum('File', { Closed: 'closed' });
type Order = Variants<typeof Order>;
class ApiError extends Fail {
  readonly isApi = true;
}
class Gone extends ApiError {
  declare kind: 'Gone';
}

const classes = { 404: NoUser, 409: [Order, Late], 410: Order.NoStock, 422: InvalidInput } as const;
declare function some<E>(): E;
declare function statusOf<R extends { _status: unknown }>(response: R): R['_status'];
declare function bodyOf<R extends { _data: unknown }>(response: R): R['_data'];

// Only the errors that the argument's type can hold have a status, and the nearest class wins.
isOf<404>()(statusOf(toResponse(some<NoUser>(), { classes })));
isOf<404>()(statusOf(mini.toResponse(some<InContext<NoUser>>(), { classes: { 404: NoUser, 503: Down } })));
isOf<409 | 410>()(statusOf(toResponse(some<Context<string, Order>>(), { classes })));
isOf<410>()(statusOf(toResponse(new Order.NoStock('tea'), { classes })));
isOf<409>()(statusOf(toResponse(new Order.Closed(), { classes })));
isOf<500>()(statusOf(toResponse(new File.Closed(), { classes })));
isOf<404 | 500>()(statusOf(toResponse(some<NoUser | Context<string, Down>>(), { classes })));
isOf<404 | 500>()(statusOf(toResponse(some<NoUser | string>(), { classes })));
isOf<410>()(statusOf(toResponse(some<Gone>(), { classes: { 400: ApiError, 410: Gone } })));
isOf<400 | 410>()(statusOf(toResponse(some<ApiError>(), { classes: { 400: ApiError, 410: Gone } })));
isOf<404>()(statusOf(toResponse(some<NoUser>(), { classes: { '404': NoUser } })));
type Every = 404 | 409 | 410 | 422 | 500;
isOf<Every>()(statusOf(toResponse(some<unknown>(), { classes })));
isOf<Every>()(statusOf(toResponse(some<Error>(), { classes })));
isOf<Every>()(statusOf(toResponse(some<Failure>(), { classes })));

// `status` applies only to unlisted errors, which never get less than 500.
type Mixed = NoUser | Context<string, Down> | TimedOut;
isOf<404>()(statusOf(toResponse(some<NoUser>(), { classes, status: 503 })));
isOf<404 | 503>()(statusOf(toResponse(some<Mixed>(), { classes, status: 503 })));
isOf<404 | 500>()(statusOf(toResponse(some<Mixed>(), { classes, status: 400 })));
isOf<404 | 502 | 504>()(
  statusOf(toResponse(some<Mixed>(), { classes, status: { Down: 502, TimedOut: 504 } })),
);
isOf<404 | 502 | 503>()(statusOf(toResponse(some<Mixed>(), { classes, status: { Down: 502, _: 503 } })));
// @ts-expect-error an unlisted kind has no status
toResponse(some<Mixed>(), { classes, status: { Down: 502 } });

type Head<Status> = { type: 'about:blank'; title: string; status: Status };
type Body<Status, Kind> = Head<Status> & { name: string; kind: Kind; detail: string };
isOf<(Body<404, 'NoUser'> & { data: number }) | Head<500>>()(
  bodyOf(toResponse(some<NoUser | Down>(), { classes })),
);
isOf<Body<409, 'Closed'>>()(bodyOf(toResponse(new Order.Closed(), { classes })));
isOf<{ at: string; rows: string[] }>()(bodyOf(toResponse(some<Late>(), { classes })).data);
isOf<{ detail: string; pointer: string }[]>()(bodyOf(toResponse(some<InvalidInput>(), { classes })).errors);
const withMembers = bodyOf(
  toResponse(some<Down>(), { classes, members: { type: 'urn:down', trace: some<string>() } }),
);
isOf<['urn:down', string]>()([withMembers.type, withMembers.trace] as [typeof withMembers.type, string]);

// A list keeps the wide type, and a kind under context may have a status beside it.
isOf<ProblemResponse>()(toResponse(some<Mixed>(), { classes: [NoUser], status: { NoUser: 404, Down: 502 } }));
export function refuse<E>(error: E): Response {
  return toResponse(error, { classes });
}

// Any error is accepted, whatever is known of its type.
isOf<Every>()(statusOf(toResponse(JSON.parse('1'), { classes })));
toResponse(some<never>());
toResponse(some<NoUser | undefined>());
export const answered: Promise<Response> = fetch('/').catch(toResponse);
export const recovered: Response = some<Result<Response, NoUser>>().unwrapOrElse(toResponse);

// The readers take the same table.
type Sent = NoUser | Down | HttpError | NoResponse;
const shared = { 404: NoUser, 503: [Down] };
isOf<AsyncResult<Response, Sent>>()(fromResponse(fetch('/'), shared));
const plain = toPlain(some<Result<string, InContext<NoUser | Down | TimedOut>>>(), shared);
isOf<PlainResult<string, NoUser | Down>>()(plain);
isOf<Result<string, NoUser | Down>>()(fromPlain(plain, shared));

declare const schema: {
  '~standard': { validate(input: unknown): { value: unknown }; types?: { output: Date } };
};
type Typed<Status, T> = Omit<Response, 'json' | 'status'> & { status: Status; json(): Promise<T> };
type Plain = HttpError | NoResponse | BadResponse;
isOf<AsyncResult<unknown, Plain>>()(readJson(fetch('/')));
isOf<Promise<Result<Date, Plain>>>()(mini.readJson(fetch('/'), { schema }));
isOf<AsyncResult<number, Plain>>()(readJson(some<Promise<Typed<200, number> | Typed<404, string>>>()));
isOf<AsyncResult<Date, Sent | BadResponse | TimedOut>>()(
  retry(() => timeout(2000, ({ signal }) => readJson(fetch('/', { signal }), { schema, classes: shared })), {
    when: isTransient,
    maxTime: 10_000,
  }),
);
