import type { PGlite } from '@electric-sql/pglite';
import { allAsync, err, genFn } from 'failure-core';
import { z } from 'zod';
import { transaction } from './database.ts';
import { ShopError } from './errors.ts';
import { Repository } from './repository.ts';
import { taxOn } from './tax.ts';

export const Order = z.object({
  customer: z.int32(),
  items: z.array(z.object({ sku: z.string(), count: z.int32().positive() })).min(1),
});
export type Order = z.infer<typeof Order>;

/** The total with tax, if the customer has enough credit for it. */
const totalOf = genFn(async function* (shop: Repository, taxUrl: string, order: Order) {
  const costs = order.items.map(
    ({ sku, count }) =>
      () =>
        shop.product(sku).map(({ price }) => price * count),
  );
  const [customer, amounts] = yield* allAsync([
    shop.customer(order.customer),
    allAsync(costs, { concurrency: 4 }),
  ]);

  const net = amounts.reduce((sum, amount) => sum + amount, 0);
  const total = net + (yield* taxOn(net, taxUrl));
  if (total > customer.credit) return yield* err(new ShopError.OverLimit({ total, limit: customer.credit }));
  return total;
});

const save = genFn(async function* (shop: Repository, order: Order, total: number) {
  for (const { sku, count } of order.items) yield* shop.takeStock(sku, count);
  const id = yield* shop.addOrder(order.customer, total);
  return { id, total };
});

/** Takes the stock and saves the order, or does neither. The transaction does not wait for the tax service. */
export function placeOrder(db: PGlite, taxUrl: string, order: Order) {
  return totalOf(new Repository(db), taxUrl, order)
    .andThen((total) => transaction(db, (tx) => save(new Repository(tx), order, total)))
    .context('could not place the order');
}
