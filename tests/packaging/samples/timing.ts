// The types of retry, time-outs and cancellation, on both entries. It is compiled by every TypeScript that we support.
import * as full from 'failure-core';
import type { AggregateFail, AsyncResult, Cancelled, InContext, Result, TimedOut } from 'failure-core';
import * as mini from 'failure-core/mini';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
function isOf<Expected>() {
  return function <Actual>(_value: Actual, ..._same: Same<Actual, Expected> extends true ? [] : [never]) {};
}

class Declined extends full.defineFail('Declined', (code: number) => `declined with ${code}`) {}
class Down extends full.defineFail('Down', 'down') {}
declare const charge: (signal?: AbortSignal) => Promise<Result<string, Declined | Down>>;
declare const explained: () => AsyncResult<string, InContext<Declined | Down>>;
declare const signal: AbortSignal;
declare const maybe: { signal?: AbortSignal };

const paid = full.retry(() => full.timeout(2000, (call) => charge(call.signal)), {
  tries: 4,
  when: (error) => error.kind !== 'Declined',
});
isOf<AsyncResult<string, Declined | Down | TimedOut>>()(paid);
isOf<Promise<Result<string, Declined | Down | TimedOut>>>()(
  mini.retry(() => mini.timeout(1, () => charge())),
);

// Cancelled is in the type only where there may be a signal.
isOf<AsyncResult<string, Declined | Down>>()(full.retry(() => charge(), { tries: 2 }));
isOf<AsyncResult<string, Declined | Down>>()(full.retry(() => charge(), { signal: undefined }));
isOf<AsyncResult<string, Declined | Down | Cancelled>>()(full.retry(() => charge(), maybe));
isOf<AsyncResult<string, Declined | Down | TimedOut | Cancelled>>()(
  full.timeout(1, () => charge(), { signal }),
);
isOf<AsyncResult<string, Declined | Down | TimedOut | Cancelled>>()(
  full.retry((outer) => full.timeout(1, (inner) => charge(inner.signal), outer), {
    signal,
    when: (error) => error.kind === 'Down',
  }),
);
isOf<AsyncResult<[string], Declined | Down>>()(
  full.allAsync([explained().mapErr(full.withoutContext)], { concurrency: 1 }),
);
isOf<AsyncResult<[string], Declined | Down | Cancelled>>()(full.allAsync([charge()], { signal }));
isOf<AsyncResult<[string], AggregateFail<Declined | Down | Cancelled>>>()(
  full.gatherAsync([charge()], { signal }),
);
isOf<Promise<[string[], (Declined | Down | Cancelled)[]]>>()(full.partitionAsync([charge()], { signal }));

// A task has a signal for certain only if one was given for certain.
void full.retry((call) => charge(call.signal).finally(() => call.signal.aborted), { signal });
// @ts-expect-error there may be none
void full.retry((call) => charge().finally(() => call.signal.aborted), maybe);

// The callbacks get the error without its context.
void full.retry(explained, {
  when: (error) => (isOf<Declined | Down>()(error), true),
  delay: (error, attempt) => (error.kind === 'Declined' ? error.data * attempt : undefined),
});

const error = (await paid).unwrapErr();
full.matchError(error, { Declined: () => 1, Down: () => 2, TimedOut: ({ data }) => data });
// @ts-expect-error TimedOut has no handler
full.matchError(error, { Declined: () => 1, Down: () => 2 });
// @ts-expect-error a task gives a result
void full.retry(async () => 1);

// inContext keeps the type of its function.
isOf<number>()(mini.inContext('a', () => Math.random()));
isOf<Promise<number>>()(mini.inContext('a', async () => Math.random()));
isOf<AsyncResult<string, InContext<Declined | Down>>>()(mini.inContext('a', explained));
export function generic<T>(run: () => T): T {
  return mini.inContext('a', run);
}
