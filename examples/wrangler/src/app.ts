import { fromPlain, toLog } from 'failure-compat';
import { ensure, type Result, toResponse } from 'failure-web';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { BadCount, shopErrors } from './errors.ts';
import type { Stock } from './stock.ts';

interface Env {
  STOCK: DurableObjectNamespace<Stock>;
}

const parseCount = (text: string): Result<number, BadCount> =>
  ensure(/^\d+$/.test(text), () => new BadCount(text)).map(() => Number(text));

export const app = new Hono<{ Bindings: Env }>()
  .get('/items/:id', async (c) => {
    const stock = await fromPlain(c.env.STOCK.getByName(c.req.param('id')).get(), shopErrors);
    return stock.ok ? c.json(stock.value) : toResponse(stock.error, { classes: shopErrors });
  })
  .put('/items/:id/:count', async (c) => {
    const count = parseCount(c.req.param('count'));
    if (!count.ok) return toResponse(count.error, { classes: shopErrors });
    const saved = await fromPlain(c.env.STOCK.getByName(c.req.param('id')).set(count.value), shopErrors);
    return saved.ok ? c.json(saved.value) : toResponse(saved.error, { classes: shopErrors });
  })
  .post('/orders/:id/:count', async (c) => {
    const count = parseCount(c.req.param('count'));
    if (!count.ok) return toResponse(count.error, { classes: shopErrors });
    const taken = await fromPlain(c.env.STOCK.getByName(c.req.param('id')).take(count.value), shopErrors);
    return taken.ok ? c.json(taken.value) : toResponse(taken.error, { classes: shopErrors });
  })
  .onError((thrown) => {
    // Hono's own middleware throws these, such as the 401 of `bearerAuth`, and each carries its own response.
    if (thrown instanceof HTTPException) return thrown.getResponse();
    console.error(toLog(thrown));
    return toResponse(thrown, { classes: shopErrors });
  });
