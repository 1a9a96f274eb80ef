import { fromError, fromPlain, toLog, toPlain } from 'failure-compat';
import { andThenAsync, ensure } from 'failure-core';
import { toResponse } from 'failure-web/response';
import { Hono } from 'hono';
import { BadCount, type NoItem, type NoStock, shopErrors } from './errors.ts';
import type { Stock } from './stock.ts';

interface Env {
  STOCK: DurableObjectNamespace<Stock>;
}

const parseCount = (text: string) =>
  ensure(/^\d+$/.test(text), () => new BadCount(text)).map(() => Number(text));

/** A new kind of error does not compile until it has a status here. */
const refuse = (error: BadCount | NoItem | NoStock) =>
  toResponse(error, { status: { BadCount: 400, NoItem: 404, NoStock: 409 } });

export const app = new Hono<{ Bindings: Env }>()
  // These two are for any HTTP client, so an error is a status with problem details.
  .get('/items/:id', (c) =>
    fromPlain(c.env.STOCK.getByName(c.req.param('id')).get(), shopErrors)
      .map((stock) => c.json(stock))
      .unwrapOrElse(refuse),
  )
  .put('/items/:id/:count', (c) => {
    const stock = c.env.STOCK.getByName(c.req.param('id'));
    return andThenAsync(parseCount(c.req.param('count')), (count) => fromPlain(stock.set(count), shopErrors))
      .map((saved) => c.json(saved))
      .unwrapOrElse(refuse);
  })
  // This one is for the typed client, so the body is the result itself.
  .post('/orders/:id/:count', async (c) => {
    const stock = c.env.STOCK.getByName(c.req.param('id'));
    const taken = andThenAsync(parseCount(c.req.param('count')), (count) =>
      fromPlain(stock.take(count), shopErrors),
    );
    return c.json(await toPlain(taken, shopErrors));
  })
  .onError((thrown) => {
    const error = fromError(thrown);
    console.error(toLog(error));
    return toResponse(error, { status: { _: 500 } });
  });
