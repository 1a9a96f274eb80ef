import { attemptAsync, fromResponse, genFn } from 'failure-web/mini';
import { hc } from 'hono/client';
import type { app } from './app.ts';
import { shopErrors } from './errors.ts';

/** A client of the shop. An order fails with one of `shopErrors`, or with what went wrong on the way. */
export function createClient(url: string, send: typeof fetch = fetch) {
  const api = hc<typeof app>(url, { fetch: send });

  const order = genFn(async function* (id: string, count: number) {
    const sent = api.orders[':id'][':count'].$post({ param: { id, count: String(count) } });
    const response = yield* await fromResponse(sent, shopErrors);
    const stock: { left: number } = yield* (await attemptAsync(response.json())).context(
      'could not read the answer',
    );
    return stock;
  });

  return { order };
}
