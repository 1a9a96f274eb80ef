// The types of errors over HTTP. It is compiled by every TypeScript that we support.
import { InvalidInput } from 'failure-compat/mini';
import type { AsyncResult, Fail, InContext, Result } from 'failure-core';
import * as mini from 'failure-web/mini';
import { fromResponse, type HttpError, isTransient, type NoResponse, toResponse } from 'failure-web/response';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
function isOf<Expected>() {
  return function <Actual>(_value: Actual, ..._same: Same<Actual, Expected> extends true ? [] : [never]) {};
}

class NoUser extends mini.defineFail('NoUser', (id: number) => `no user ${id}`) {}
class Down extends mini.defineFail('Down', 'down') {}
class Late extends mini.defineFail(
  'Late',
  (data: { at: Date; cents: bigint; seen: Map<string, 1> }) => `${data.cents}`,
) {}
const classes = [NoUser, InvalidInput] as const;
declare const error: InContext<NoUser | InvalidInput | Down>;

toResponse(error, { classes, status: { NoUser: 404, InvalidInput: 422 } });
toResponse(error, { classes, status: { NoUser: 404, InvalidInput: 422, Down: 503 }, expose: ['causes'] });
mini.toResponse(error, {
  classes,
  status: { _: 400 },
  headers: { allow: 'GET' },
  members: { instance: '/a' },
});
mini.toResponse(error, { classes, status: 400 });
// @ts-expect-error a listed kind has no status
toResponse(error, { classes, status: { NoUser: 404 } });
// @ts-expect-error the kind is misspelt
toResponse(error, { classes, status: { NoUsr: 404, _: 500 } });
// @ts-expect-error the status of the body is that of the response
toResponse(error, { members: { status: 200 } });
// @ts-expect-error mini has no expose
mini.toResponse(error, { expose: true });

type Sent = NoUser | InvalidInput | HttpError | NoResponse;
isOf<AsyncResult<Response, Sent>>()(fromResponse(fetch('/'), classes));
isOf<Promise<Result<Response, Sent>>>()(
  mini.retry(() => mini.fromResponse(fetch('/'), classes), { when: isTransient }),
);
isOf<AsyncResult<Response, HttpError | NoResponse>>()(fromResponse(new Response()));

// JSON carries no date, bigint or map.
type Arrived = Fail<'Late', { at: string; cents: string; seen: Record<string, never> }>;
isOf<AsyncResult<Response, Arrived | HttpError | NoResponse>>()(fromResponse(fetch('/'), [Late]));
