import { type AsyncResult, ensure, err, gen, type InContext, okOr } from 'failure-core';
import { type Connection, query } from './database.ts';
import { type DbError, type NoCustomer, type NoProduct, type OutOfStock, ShopError } from './errors.ts';

export interface Customer {
  id: number;
  credit: number;
}

export interface Product {
  sku: string;
  price: number;
  stock: number;
}

export class Repository {
  private readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }

  customer(id: number): AsyncResult<Customer, InContext<NoCustomer | DbError>> {
    return gen(this, async function* () {
      const [customer] = yield* query<Customer>(this.db, 'select * from customers where id = $1', id);
      if (!customer) return yield* err(new ShopError.NoCustomer(id));
      return customer;
    });
  }

  product(sku: string): AsyncResult<Product, InContext<NoProduct | DbError>> {
    return gen(this, async function* () {
      const [product] = yield* query<Product>(this.db, 'select * from products where sku = $1', sku);
      if (!product) return yield* err(new ShopError.NoProduct(sku));
      return product;
    });
  }

  takeStock(sku: string, count: number): AsyncResult<void, InContext<OutOfStock | DbError>> {
    return gen(this, async function* () {
      const sql = 'update products set stock = stock - $2 where sku = $1 and stock >= $2 returning sku';
      const rows = yield* query(this.db, sql, sku, count).context(`could not reserve ${sku}`);
      yield* ensure(rows.length > 0, () => new ShopError.OutOfStock(sku));
    });
  }

  addOrder(customer: number, total: number): AsyncResult<number, InContext<DbError>> {
    return gen(this, async function* () {
      const sql = 'insert into orders (customer, total) values ($1, $2) returning id';
      const rows = yield* query<{ id: number }>(this.db, sql, customer, total).context(
        'could not save the order',
      );
      return okOr(rows[0], 'the insert returned no row').unwrap().id;
    });
  }
}
