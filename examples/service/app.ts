import type { PGlite } from '@electric-sql/pglite';
import { InvalidInput, type LogRecord, toLog, validate } from 'failure-compat';
import {
  attemptAsync,
  type Cancelled,
  gen,
  type InContext,
  retry,
  type TimedOut,
  timeout,
} from 'failure-core';
import { toResponse } from 'failure-web/response';
import { Hono } from 'hono';
import { BadJson, type DbError, ShopError } from './errors.ts';
import { Order, placeOrder } from './orders.ts';
import { Repository } from './repository.ts';

type AppError = InContext<BadJson | InvalidInput | ShopError | DbError | TimedOut | Cancelled>;

export function createApp(db: PGlite, log: (record: LogRecord) => void = console.error): Hono {
  /** The one place that knows statuses. A new kind of public error does not compile until it has one. */
  function refuse(error: AppError): Response {
    const response = toResponse(error, {
      classes: [BadJson, InvalidInput, ShopError],
      status: {
        BadJson: 400,
        InvalidInput: 422,
        NoCustomer: 404,
        NoProduct: 404,
        OutOfStock: 409,
        OverLimit: 402,
        _: 503,
      },
    });
    if (response.status >= 500) log(toLog(error));
    return response;
  }

  /** A read changes nothing, so it is safe to try again, until the client has gone. */
  const findProduct = (sku: string, signal: AbortSignal) =>
    retry(() => timeout(2000, () => new Repository(db).product(sku), { signal }), {
      when: (error) => error.kind !== 'NoProduct',
      signal,
    });

  return new Hono()
    .get('/products/:sku', (c) =>
      findProduct(c.req.param('sku'), c.req.raw.signal).match({
        ok: (product) => c.json(product),
        err: refuse,
      }),
    )
    .post('/orders', (c) =>
      gen(async function* () {
        const body = attemptAsync(c.req.json<unknown>()).wrapErr(BadJson);
        const order = yield* body.andThen((json) => validate(Order, json));
        const { id, total } = yield* placeOrder(db, order);
        return c.json({ id, total }, 201);
      }).unwrapOrElse(refuse),
    );
}
