import { defineEnum, defineFail, type Variants } from 'failure-core';

export class BadJson extends defineFail('BadJson', 'the body is not JSON') {}
export class DbError extends defineFail('DbError', 'the database failed') {}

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
