import { PGlite, type Transaction } from '@electric-sql/pglite';
import { type AsyncResult, asyncResult, attemptAsync, err, type Result } from 'failure-core';
import { DbError } from './errors.ts';

export type Connection = PGlite | Transaction;

/** An in-memory Postgres with one customer and two products. */
export async function openDatabase(): Promise<PGlite> {
  const db = await PGlite.create();
  await db.exec(`
    create table customers (id integer primary key, credit integer not null);
    create table products (sku text primary key, price integer not null, stock integer not null);
    create table orders (id serial primary key, customer integer not null references customers, total integer not null);
    insert into customers values (1, 100);
    insert into products values ('tea', 3, 50), ('cake', 5, 2);
  `);
  return db;
}

export function query<Row>(db: Connection, sql: string, ...params: unknown[]): AsyncResult<Row[], DbError> {
  return attemptAsync(() => db.query<Row>(sql, params))
    .wrapErr(DbError)
    .map(({ rows }) => rows);
}

/** Commits on an `Ok` and rolls back on an `Err`. The driver alone would commit whatever does not throw. */
export function transaction<T, E>(
  db: PGlite,
  work: (tx: Transaction) => PromiseLike<Result<T, E>>,
): AsyncResult<T, E | DbError> {
  let bug: { thrown: unknown } | undefined;
  const run = async (tx: Transaction) => {
    try {
      const result = await work(tx);
      if (!result.ok) await tx.rollback();
      return result;
    } catch (thrown) {
      bug = { thrown };
      throw thrown;
    }
  };
  return asyncResult(
    db.transaction(run).catch((cause: unknown) => {
      // A throw from the work is a bug, and stays one. Any other is from BEGIN or COMMIT.
      if (bug) throw bug.thrown;
      return err(new DbError({ cause }));
    }),
  );
}
