// Uses retry, timeout, inContext and cancellation on the full entry.
import {
  type AggregateFail, allAsync, type AsyncResult, Cancelled, type CollectOptions, defineFail, err, errAsync, findCause, formatChain,
  gatherAsync, genFn, inContext, type InContext, matchError, ok, okAsync, partitionAsync, type Result, retry, type RetryOptions,
  TimedOut, timeout,
} from 'failure-core';

export class Declined extends defineFail('Declined', (code: number) => `declined with ${code}`) {}
export class Down extends defineFail('Down', 'down') {}
type Charge = Result<string, Declined | Down>;
const show = (result: Result<unknown, unknown>) => (result.ok ? JSON.stringify(result.value) : formatChain(result.error));
const charge = async (attempt: number, _signal?: AbortSignal): Promise<Charge> => (attempt < 3 ? err(new Down()) : ok(`try ${attempt}`));
const hang = (signal: AbortSignal) => new Promise<Charge>((resolve) => signal.addEventListener('abort', () => resolve(err(new Down()))));

// The error type has Cancelled only where there may be a signal.
const paid: AsyncResult<string, Declined | Down | TimedOut> = retry(({ attempt }) => timeout(60_000, ({ signal }) => charge(attempt, signal)), {
  tries: 4, delay: 0, when: (error) => error.kind !== 'Declined',
});
const unsignalled: Charge = await retry(() => charge(1), { tries: 1, signal: undefined });
const late = (await timeout(1, ({ signal }) => hang(signal))).unwrapErr();
console.log(show(await paid), show(unsignalled), matchError(late, { Declined: () => 0, Down: () => 0, TimedOut: ({ data }) => data }));

const aborted = AbortSignal.abort('stop');
const maybe: { signal?: AbortSignal } = { signal: aborted };
const stopped: Result<string, Declined | Down | TimedOut | Cancelled>[] = [
  await retry(({ signal }) => charge(Number(signal.aborted)), { signal: aborted }),
  await retry((outer) => timeout(1, (inner) => hang(inner.signal), outer), maybe),
  await timeout(1, () => charge(3), maybe),
];
console.log(stopped.map((result) => findCause(result.unwrapErr(), Cancelled)?.cause).join());

// Options held in variables, and callbacks written apart from the call.
const seen: string[] = [];
const anyError: RetryOptions = { tries: 2, delay: 0 };
const typed: RetryOptions<Declined | Down> = { tries: 3, delay: (error, attempt) => (seen.push(`${error.kind}${attempt}`), 0) };
const inferred = { tries: 2, delay: 0, when: (error: Error) => error.message === 'down' };
const frozen = { tries: 3, delay: 0 } as const;
const unset = { tries: undefined, delay: 0, when: undefined };
const isDown = (error: unknown): error is Down => error instanceof Down;
const explained = ({ attempt }: { attempt: number }): AsyncResult<string, InContext<Declined | Down>> =>
  okAsync(attempt).andThen((count) => charge(count)).context('no payment');
for (const result of [
  retry(explained, anyError), retry(explained, typed), retry(explained, inferred), retry(explained, frozen), retry(explained, unset),
  retry(explained, { ...typed, when: isDown, signal: new AbortController().signal }),
  retry(explained, { delay: (error) => (error.kind === 'Declined' ? error.data : 0), when: (_error, attempt) => attempt < 2 }),
]) console.log(show(await result));
console.log(seen.sort().join());

// Explicit type arguments, generic wrappers and point-free use.
export const patiently = <T, E>(job: () => Promise<Result<T, E>>, options?: RetryOptions): AsyncResult<T, E> => retry(job, options);
export const bounded = <T, E>(job: (signal: AbortSignal) => AsyncResult<T, E>, signal?: AbortSignal): AsyncResult<T, E | TimedOut | Cancelled> =>
  timeout(60_000, (call) => job(call.signal), { signal });
export const inferredWrapper = <R extends Result<unknown, unknown>>(job: () => R) => retry(() => timeout(60_000, job), { delay: 0 });
const options: Parameters<typeof retry>[1] = { tries: 1 };
const explicit: Result<string, Declined | Down | TimedOut | Cancelled>[] = await Promise.all([
  retry<Promise<Charge>>(() => charge(3)),
  retry<Charge, AbortSignal>(({ signal }) => ok(String(signal.aborted)), { signal: new AbortController().signal }),
  timeout<Charge>(60_000, () => ok('in time')),
  timeout<Promise<Charge>, AbortSignal>(60_000, () => charge(3), { signal: aborted }),
  patiently(() => charge(1), anyError),
  bounded(() => errAsync(new Declined(5))),
  inferredWrapper((): Charge => ok('wrapped')),
  retry(() => charge(1), options),
  Promise.resolve(() => charge(4)).then(retry),
]);
console.log(explicit.map(show).join('; '));

const limits: CollectOptions = { concurrency: 1 };
const every: Result<[string, number], Declined | Down> = await allAsync([() => charge(3), ok(1)], limits);
const some: Result<string[], AggregateFail<Declined | Down | Cancelled>> = await gatherAsync([1, 3].map((count) => () => charge(count)), { ...limits, signal: new AbortController().signal });
const [values, errors]: [string[], (Declined | Down)[]] = await partitionAsync({ first: charge(1), third: () => charge(3) });
console.log(show(every), show(some), values.join(), errors.length, new TimedOut(5, { cause: 1 }).message, new Cancelled().kind);

// inContext keeps the type of its function, and explains what that throws.
export const labelled = <T,>(run: () => T): T => inContext('labelled', run);
const kept: [number, Promise<number>, AsyncResult<number, never>, string, Promise<number>] = [
  labelled(() => 1), inContext({ id: 7 }, async () => 2), inContext('a', () => okAsync(3)), inContext<string>('a', () => '4'),
  inContext('a', (): PromiseLike<number> => Promise.resolve(5)),
];
console.log(kept[0], await kept[1], await kept[2].unwrap(), kept[3], await kept[4]);
try {
  labelled(() => { throw new Down(); });
} catch (error) {
  console.log(formatChain(error), await inContext('later', () => Promise.reject(new Declined(1))).catch(formatChain));
}

const checkout = genFn(async function* () {
  return yield* retry(({ attempt }) => charge(attempt), { tries: 2, delay: 0 }).context('no checkout');
});
console.log(show(await checkout()));
