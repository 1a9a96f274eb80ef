import { fromPlain, toLog } from 'failure-compat/mini';
import { ensure, type Result, toResponse } from 'failure-web/mini';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { BadCount, type NoItem, type NoStock, shopErrors } from './errors.ts';
import type { Stock } from './stock.ts';

interface Env {
  STOCK: DurableObjectNamespace<Stock>;
}

const parseCount = (text: string): Result<number, BadCount> =>
  ensure(/^\d+$/.test(text), () => new BadCount(text)).map(() => Number(text));

/** A new class in `shopErrors` does not compile until it has a status here. */
const refuse = (error: BadCount | NoItem | NoStock) =>
  toResponse(error, { classes: shopErrors, status: { BadCount: 400, NoItem: 404, NoStock: 409 } });

export const app = new Hono<{ Bindings: Env }>()
  .get('/items/:id', async (c) => {
    const stock = await fromPlain(c.env.STOCK.getByName(c.req.param('id')).get(), shopErrors);
    return stock.ok ? c.json(stock.value) : refuse(stock.error);
  })
  .put('/items/:id/:count', async (c) => {
    const count = parseCount(c.req.param('count'));
    if (!count.ok) return refuse(count.error);
    const saved = await fromPlain(c.env.STOCK.getByName(c.req.param('id')).set(count.value), shopErrors);
    return saved.ok ? c.json(saved.value) : refuse(saved.error);
  })
  .post('/orders/:id/:count', async (c) => {
    const count = parseCount(c.req.param('count'));
    if (!count.ok) return refuse(count.error);
    const taken = await fromPlain(c.env.STOCK.getByName(c.req.param('id')).take(count.value), shopErrors);
    return taken.ok ? c.json(taken.value) : refuse(taken.error);
  })
  .onError((thrown) => {
    // Hono's own middleware throws these, such as the 401 of `bearerAuth`, and each has its answer.
    if (thrown instanceof HTTPException) return thrown.getResponse();
    console.error(toLog(thrown));
    return toResponse(thrown, { status: { _: 500 } });
  });
