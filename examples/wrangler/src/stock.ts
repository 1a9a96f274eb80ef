import { DurableObject } from 'cloudflare:workers';
import { toPlain } from 'failure-compat';
import { attemptAsync, ensure, genFn, okOr } from 'failure-core';
import { NoItem, NoStock, shopErrors } from './errors.ts';

const read = genFn(async function* (storage: DurableObjectStorage) {
  const left = yield* attemptAsync(storage.get<number>('left')).context('could not read the stock');
  return { left: yield* okOr(left, () => new NoItem()) };
});

const write = (storage: DurableObjectStorage, left: number) =>
  attemptAsync(storage.put('left', left))
    .context('could not save the stock')
    .map(() => ({ left }));

const take = genFn(async function* (storage: DurableObjectStorage, count: number) {
  const { left } = yield* read(storage);
  yield* ensure(count <= left, () => new NoStock({ left }));
  return yield* write(storage, left - count);
});

/** The stock of one item. A `Result` cannot cross RPC, so each method returns its plain form. */
export class Stock extends DurableObject {
  get() {
    return toPlain(read(this.ctx.storage), shopErrors);
  }

  set(count: number) {
    return toPlain(write(this.ctx.storage, count), shopErrors);
  }

  take(count: number) {
    return toPlain(take(this.ctx.storage, count), shopErrors);
  }
}
