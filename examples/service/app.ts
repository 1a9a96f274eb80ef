import type { PGlite } from '@electric-sql/pglite';
import { OpenAPIHono } from '@hono/zod-openapi';
import { InvalidInput, type LogRecord, toLog } from 'failure-compat';
import { retry, timeout } from 'failure-core';
import { toResponse } from 'failure-web/response';
import { HTTPException } from 'hono/http-exception';
import { publicErrors as classes } from './errors.ts';
import { placeOrder } from './orders.ts';
import { Repository } from './repository.ts';
import { getProduct, postOrder } from './routes.ts';

export function createApp(db: PGlite, taxUrl: string, log: (record: LogRecord) => void = console.error) {
  /** Logs the error behind a response of 500 or more, which tells the client nothing about it. */
  function logged<R extends Response>(error: unknown, response: R): R {
    if (response.status >= 500) log(toLog(error));
    return response;
  }

  /** A read changes nothing, so it is safe to try again, until the client has gone. */
  const findProduct = (sku: string, signal: AbortSignal) =>
    retry(() => timeout(2000, () => new Repository(db).product(sku), { signal }), {
      when: (error) => error.kind !== 'NoProduct',
      signal,
    });

  const app = new OpenAPIHono({
    defaultHook: (input) =>
      input.success ? undefined : toResponse(new InvalidInput(input.error.issues), { classes }),
  });
  app.doc31('/openapi.json', { openapi: '3.1.0', info: { title: 'Shop', version: '1.0.0' } });
  app.onError((error) =>
    // Hono throws these itself, as for malformed JSON, and each carries its own response.
    error instanceof HTTPException ? error.getResponse() : logged(error, toResponse(error, { classes })),
  );

  // A new kind of error does not compile until it has a status, in `classes` or in `status`, that its route declares.
  return app
    .openapi(getProduct, async (c) => {
      const product = await findProduct(c.req.valid('param').sku, c.req.raw.signal);
      if (product.ok) return c.json(product.value, 200);
      const { error } = product;
      return logged(
        error,
        toResponse(error, { classes, status: { DbError: 503, TimedOut: 503, Cancelled: 503 } }),
      );
    })
    .openapi(postOrder, async (c) => {
      const receipt = await placeOrder(db, taxUrl, c.req.valid('json'));
      if (receipt.ok) return c.json(receipt.value, 201);
      const { error } = receipt;
      return logged(error, toResponse(error, { classes, status: { DbError: 503, TaxError: 502 } }));
    });
}
