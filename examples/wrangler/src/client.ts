import { genFn, readJson } from 'failure-web';
import { hc } from 'hono/client';
import type { app } from './app.ts';
import { shopErrors } from './errors.ts';

/** A client of the shop. An order fails with one of `shopErrors`, or with an `HttpError`, `NoResponse` or `BadResponse`. */
export function createClient(url: string, send: typeof fetch = fetch) {
  const api = hc<typeof app>(url, { fetch: send });

  /** Returns how many are left. The type of the body comes from the route. */
  const order = genFn(async function* (id: string, count: number) {
    const sent = api.orders[':id'][':count'].$post({ param: { id, count: String(count) } });
    const { left } = yield* readJson(sent, { classes: shopErrors });
    return left;
  });

  return { order };
}
