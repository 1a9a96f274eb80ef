// The peers of `retry` and `timeout`. Each allows three tries, and a second for each.
import { Result } from 'better-result';
import { ConstantBackoff, handleAll, retry, timeout, TimeoutStrategy, wrap } from 'cockatiel';
import pRetry from 'p-retry';
import pTimeout from 'p-timeout';
import type { Cases } from '../workloads.ts';

const call = async (n: number) => n + 1;

const policy = wrap(
  retry(handleAll, { maxAttempts: 2, backoff: new ConstantBackoff(100) }),
  timeout(1000, TimeoutStrategy.Aggressive),
);
const retrying = { retry: { times: 2, delayMs: 100, backoff: 'exponential' } } as const;

/** better-result has no timeout, so this is the shortest implementation that clears its timer. */
const within = <T>(ms: number, running: Promise<T>) =>
  new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('timed out')), ms);
    void running.then(resolve, reject).then(() => clearTimeout(timer));
  });

export const cases: Cases = {
  retry: {
    'plain await': { run: async (n: number) => await call(n) },
    'p-retry with p-timeout': {
      run: (n: number) => pRetry(() => pTimeout(call(n), { milliseconds: 1000 }), { retries: 2 }),
    },
    cockatiel: { run: (n: number) => policy.execute(() => call(n)) },
    'better-result, with a timer by hand': {
      run: (n: number) => Result.tryPromise(() => within(1000, call(n)), retrying),
      read: (result: Result<number, unknown>) => result.unwrap(),
    },
  },
};
