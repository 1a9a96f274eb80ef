import { fromPlain } from 'failure-compat';
import { attemptAsync } from 'failure-core';
import { hc } from 'hono/client';
import type { app } from './app.ts';
import { shopErrors } from './errors.ts';

/** A client of the shop. An order fails with one of `shopErrors`, or with the context of a failed request. */
export function createClient(url: string, send: typeof fetch = fetch) {
  const api = hc<typeof app>(url, { fetch: send });

  async function post(id: string, count: number) {
    const response = await api.orders[':id'][':count'].$post({ param: { id, count: String(count) } });
    if (!response.ok) throw new Error(`the shop answered ${response.status}`);
    return response.json();
  }

  return {
    order: (id: string, count: number) =>
      attemptAsync(post(id, count))
        .context('could not reach the shop')
        .andThen((plain) => fromPlain(plain, shopErrors)),
  };
}
