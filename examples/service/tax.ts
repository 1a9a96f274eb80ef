import { type AsyncResult, retry, timeout } from 'failure-core';
import { isTransient, readJson } from 'failure-web/response';
import { z } from 'zod';
import { TaxError } from './errors.ts';

const Quote = z.object({ tax: z.int().nonnegative() });

/** Asks the tax service. A quote changes nothing there, so it is safe to ask again. */
export function taxOn(amount: number, taxUrl: string): AsyncResult<number, TaxError> {
  const url = `${taxUrl}/quote?amount=${amount}`;
  return retry(() => timeout(2000, ({ signal }) => readJson(fetch(url, { signal }), { schema: Quote })), {
    when: isTransient,
    maxTime: 10_000,
  })
    .wrapErr(TaxError)
    .map(({ tax }) => tax);
}
