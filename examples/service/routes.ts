// The OpenAPI contract. The compiler checks each handler's responses against it, errors included.
import { createRoute, z } from '@hono/zod-openapi';
import { Order } from './orders.ts';

const json = <Schema>(description: string, schema: Schema) => ({
  description,
  content: { 'application/json': { schema } },
});
const problem = <Schema>(description: string, schema: Schema) => ({
  description,
  content: { 'application/problem+json': { schema } },
});
const text = (description: string) => ({ description, content: { 'text/plain': { schema: z.string() } } });

/** All that a client learns of an error that is not in `publicErrors`. */
const Problem = z.object({ type: z.string(), title: z.string(), status: z.int() });
const Refusal = Problem.extend({ name: z.string(), detail: z.string() });

const NoCustomer = Refusal.extend({ kind: z.literal('NoCustomer'), data: z.int() });
const NoProduct = Refusal.extend({ kind: z.literal('NoProduct'), data: z.string() });
const OutOfStock = Refusal.extend({ kind: z.literal('OutOfStock'), data: z.string() });
const OverLimit = Refusal.extend({
  kind: z.literal('OverLimit'),
  data: z.object({ total: z.int(), limit: z.int() }),
});
const InvalidInput = Refusal.extend({
  kind: z.literal('InvalidInput'),
  errors: z.array(z.object({ detail: z.string(), pointer: z.string() })),
});

export const getProduct = createRoute({
  method: 'get',
  path: '/products/{sku}',
  request: { params: z.object({ sku: z.string() }) },
  responses: {
    200: json('The product', z.object({ sku: z.string(), price: z.int(), stock: z.int() })),
    404: problem('There is no such product', NoProduct),
    500: problem('An unexpected error', Problem),
    503: problem('The database is unavailable', Problem),
  },
});

export const postOrder = createRoute({
  method: 'post',
  path: '/orders',
  request: { body: { ...json('The order', Order), required: true } },
  responses: {
    201: json('The receipt', z.object({ id: z.int(), total: z.int() })),
    400: text('The body is malformed JSON'),
    402: problem("The total is over the customer's credit", OverLimit),
    404: problem('There is no such customer or product', z.union([NoCustomer, NoProduct])),
    409: problem('There is not enough in stock', OutOfStock),
    415: text('The content type is not JSON'),
    422: problem('The order is invalid', InvalidInput),
    500: problem('An unexpected error', Problem),
    502: problem('The tax service failed', Problem),
    503: problem('The database is unavailable', Problem),
  },
});
