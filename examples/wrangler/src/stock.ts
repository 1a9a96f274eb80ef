import { DurableObject } from 'cloudflare:workers';
import { toPlain } from 'failure-compat/mini';
import { attemptAsync, ensure, genFn, okOr } from 'failure-core/mini';
import { NoItem, NoStock, shopErrors } from './errors.ts';

const read = genFn(async function* (storage: DurableObjectStorage) {
  const left = yield* (await attemptAsync(storage.get<number>('left'))).context('could not read the stock');
  return yield* okOr(left, () => new NoItem());
});

const write = async (storage: DurableObjectStorage, left: number) =>
  (await attemptAsync(storage.put('left', left))).context('could not save the stock').map(() => ({ left }));

const take = genFn(async function* (storage: DurableObjectStorage, count: number) {
  const left = yield* await read(storage);
  yield* ensure(count <= left, () => new NoStock({ left }));
  return yield* await write(storage, left - count);
});

/** The stock of one item. A `Result` cannot cross RPC, so each method returns its plain form. */
export class Stock extends DurableObject {
  async get() {
    return toPlain(
      (await read(this.ctx.storage)).map((left) => ({ left })),
      shopErrors,
    );
  }

  set(count: number) {
    return toPlain(write(this.ctx.storage, count), shopErrors);
  }

  take(count: number) {
    return toPlain(take(this.ctx.storage, count), shopErrors);
  }
}
