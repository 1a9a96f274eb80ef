import type { PGlite } from '@electric-sql/pglite';
import { InvalidInput, type LogRecord, toLog, validate } from 'failure-compat';
import { attemptAsync, gen, type InContext, toResponse, withoutContext } from 'failure-web';
import { Hono } from 'hono';
import { BadJson, type DbError, type ShopError } from './errors.ts';
import { Order, placeOrder } from './orders.ts';
import { Repository } from './repository.ts';

type AppError = InContext<BadJson | InvalidInput | ShopError | DbError>;

export function createApp(db: PGlite, log: (record: LogRecord) => void = console.error): Hono {
  /** The one place that knows statuses. A new kind of error does not compile until it has one. */
  function refuse(error: AppError): Response {
    const response = toResponse(error, {
      status: {
        BadJson: 400,
        InvalidInput: 422,
        NoCustomer: 404,
        NoProduct: 404,
        OutOfStock: 409,
        OverLimit: 402,
        DbError: 503,
      },
      // A schema's issues are meant for the client.
      expose: withoutContext(error) instanceof InvalidInput ? ['causes'] : [],
    });
    if (response.status >= 500) log(toLog(error));
    return response;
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
