import type { PGlite } from '@electric-sql/pglite';
import { type InvalidInput, validate } from 'failure-compat';
import { attemptAsync, gen, type InContext, matchError, report, toResponse } from 'failure-web';
import { Hono } from 'hono';
import { BadJson, type DbError, type ShopError } from './errors.ts';
import { Order, placeOrder } from './orders.ts';
import { Repository } from './repository.ts';

type AppError = InContext<BadJson | InvalidInput | ShopError | DbError>;

export function createApp(db: PGlite, log: (text: string) => void = console.error): Hono {
  /** The one place that knows statuses. A new kind of error does not compile until it has one. */
  function refuse(error: AppError): Response {
    const asClientError = (status: number) => (subject: Error) => toResponse(subject, { status });
    return matchError(error, {
      BadJson: asClientError(400),
      InvalidInput: (invalid) => toResponse(invalid, { status: 422, expose: ['causes'] }),
      NoCustomer: asClientError(404),
      NoProduct: asClientError(404),
      OutOfStock: asClientError(409),
      OverLimit: asClientError(402),
      DbError() {
        log(report(error));
        return toResponse(error, { status: 503 });
      },
    });
  }

  return new Hono()
    .get('/products/:sku', (c) =>
      new Repository(db).product(c.req.param('sku')).match({ ok: (product) => c.json(product), err: refuse }),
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
