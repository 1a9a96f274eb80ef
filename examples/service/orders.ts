import type { PGlite } from '@electric-sql/pglite';
import { allAsync, type AsyncResult, err, genFn, type InContext } from 'failure-core';
import { z } from 'zod';
import { transaction } from './database.ts';
import { type DbError, ShopError } from './errors.ts';
import { Repository } from './repository.ts';

export const Order = z.object({
  customer: z.int32(),
  items: z.array(z.object({ sku: z.string(), count: z.int32().positive() })).min(1),
});
export type Order = z.infer<typeof Order>;

export interface Receipt {
  id: number;
  total: number;
}

type Placed = AsyncResult<Receipt, InContext<ShopError | DbError>>;

const place: (shop: Repository, order: Order) => Placed = genFn(async function* (
  shop: Repository,
  order: Order,
) {
  const costs = order.items.map(
    ({ sku, count }) =>
      () =>
        shop.product(sku).map(({ price }) => price * count),
  );
  const [customer, amounts] = yield* allAsync([
    shop.customer(order.customer),
    allAsync(costs, { concurrency: 4 }),
  ]);

  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  if (total > customer.credit) return yield* err(new ShopError.OverLimit({ total, limit: customer.credit }));

  for (const { sku, count } of order.items) yield* shop.takeStock(sku, count);
  const id = yield* shop.addOrder(customer.id, total);
  return { id, total };
});

/** Takes the stock and saves the order, or does neither. */
export function placeOrder(db: PGlite, order: Order): Placed {
  return transaction(db, (tx) => place(new Repository(tx), order)).context('could not place the order');
}
