// On workerd, the promise of an RPC call can be called, and an RPC method that is not called has a `then`.
import { expect, test } from 'vitest';
import { withWorkerd, worker } from '../support/workerd.ts';

const CASES = {
  'attemptAsync(stub.add())': 'Ok 1',
  'attemptAsync(stub.add)': 'Ok 1',
  'attemptAsync(() => stub.add())': 'Ok 1',
  'attemptAsync(stub.fail())': 'Err refused',
  'attemptAsync(stub.fail)': 'Err refused',
  'attemptAsyncFn(stub.add)(5)': 'Ok 5',
  'okAsync(3).map(stub.add)': 'Ok 3',
  'errAsync(4).unwrapOrElse(stub.add).then(ok)': 'Ok 4',
  'gen(async function* () { return stub.add(); })': 'Ok 1',
  'allAsync([attemptAsync(stub.add()), () => attemptAsync(stub.add())])': 'Ok 1,2',
  // A number is no result, which is what the collectors must say. They must not call the promise.
  'allAsync([stub.add()])': 'threw item 0 is not a Result: wrap a plain promise in attemptAsync',
  'allAsync((function* () { yield stub.add(); })(), { concurrency: 1 })':
    'threw item 0 is not a Result: wrap a plain promise in attemptAsync',
  'allAsync([stub.fail])': 'threw refused',
};

test('whatever takes a function or a promise tells the two apart', async () => {
  const script = `import { DurableObject } from 'cloudflare:workers';
    import { allAsync, attemptAsync, attemptAsyncFn, errAsync, gen, ok, okAsync } from 'failure-core';
    export class Counter extends DurableObject {
      count = 0;
      add(step = 1) { return (this.count += step); }
      fail() { throw new Error('refused'); }
    }
    const cases = [${Object.keys(CASES).map((code) => `(stub) => ${code}`)}];
    const show = (result) => (result.ok ? 'Ok ' + result.value : 'Err ' + result.error.message);
    export default {
      async fetch(request, { COUNTER }) {
        const run = (one, index) => one(COUNTER.getByName('c' + index)).then(show, ({ message }) => 'threw ' + message);
        return Response.json(await Promise.all(cases.map(run)));
      },
    };`;
  const durableObjects = { COUNTER: { className: 'Counter', useSQLite: true } };
  const seen = await withWorkerd([worker(script, { durableObjects })], async ({ fetch }) =>
    (await fetch('/')).json(),
  );
  expect(Object.fromEntries(Object.keys(CASES).map((code, index) => [code, seen[index]]))).toEqual(CASES);
});
