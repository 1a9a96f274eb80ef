import { InvalidInput } from 'failure-compat';
import { defineEnum, defineFail, type Variants } from 'failure-core';

export class DbError extends defineFail('DbError', 'the database failed') {}
export class TaxError extends defineFail('TaxError', 'the tax service failed') {}

export const ShopError = defineEnum('ShopError', {
  NoCustomer: (id: number) => `there is no customer ${id}`,
  NoProduct: (sku: string) => `there is no product ${sku}`,
  OutOfStock: (sku: string) => `there is not enough ${sku} in stock`,
  OverLimit: (d: { total: number; limit: number }) =>
    `the total of ${d.total} is over the limit of ${d.limit}`,
});
export type ShopError = Variants<typeof ShopError>;
export type NoCustomer = InstanceType<typeof ShopError.NoCustomer>;
export type NoProduct = InstanceType<typeof ShopError.NoProduct>;
export type OutOfStock = InstanceType<typeof ShopError.OutOfStock>;

/**
 * The failures whose message and data a client may see, by status. The variants are listed one by one, so that a new one
 * is not made public by accident.
 */
export const publicErrors = {
  402: ShopError.OverLimit,
  404: [ShopError.NoCustomer, ShopError.NoProduct],
  409: ShopError.OutOfStock,
  422: InvalidInput,
} as const;
