// The whole Workers of the size table, as they are weighed, on workerd and through every answer.
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { bundle } from '../../../tests/support/bundle.ts';
import { serve } from '../../../tests/support/serve.ts';
import { withWorkerd, worker } from '../../../tests/support/workerd.ts';
import { BUNDLERS } from './bundle.ts';
import { WHOLE_WORKERS } from './size.ts';

/** What the payment server does on each try, by idempotency key. */
const PLANS = { fine: [200], flaky: ['hang', 503, 200], down: [503, 503, 503] };
const PAYMENTS = `export default { fetch: (request, env) => env.SERVER.fetch(request) };`;

describe.each(Object.entries(WHOLE_WORKERS))('%s', (name, program) => {
  const tries = [];
  let server, code;
  beforeAll(async () => {
    code = bundle(await BUNDLERS.esbuild(program));
    server = await serve(async (request, response) => {
      const key = request.headers['idempotency-key'];
      const step = PLANS[key][tries.filter((one) => one === key).length];
      tries.push(key);
      await text(request);
      if (step !== 'hang') response.writeHead(step).end();
    });
  });
  afterAll(() => server.close());

  const start = (PAYMENTS_URL, use) => {
    const app = worker(code, {
      name: 'app',
      durableObjects: { SEATS: { className: 'Seats', useSQLite: true } },
      serviceBindings: { PAYMENTS: 'payments' },
      bindings: { PAYMENTS_URL },
      tails: ['tail'],
    });
    const address = new URL(server.url).host;
    const payments = worker(PAYMENTS, {
      name: 'payments',
      serviceBindings: { SERVER: { external: { address, http: {} } } },
    });
    const tail = `export default { tail([{ logs }]) { for (const { message } of logs) console.log('LOG' + JSON.stringify(message)); } };`;
    return withWorkerd([app, payments, worker(tail, { name: 'tail' })], ({ fetch, log }) => {
      const book = async (body) => {
        const response = await fetch('/', {
          method: 'POST',
          body: typeof body === 'string' ? body : JSON.stringify(body),
        });
        return [response.status, await response.json()];
      };
      const logged = () => vi.waitFor(() => JSON.parse(/LOG(.*)\n/.exec(log())[1]), 60_000);
      return use(book, logged);
    });
  };
  const booking = { show: 'hamlet', seats: 1, key: 'fine' };
  const BARE = { type: 'about:blank', title: 'Internal Server Error', status: 500 };

  test('gives every answer', () =>
    start('http://payments.test/', async (book, logged) => {
      expect(await book('{')).toMatchObject([400, { kind: 'BadJson' }]);
      expect(await book({ ...booking, seats: 0 })).toMatchObject([422, { errors: [{ pointer: '#/seats' }] }]);
      expect(await book({ ...booking, show: 'cats' })).toMatchObject([404, { kind: 'NoShow', data: 'cats' }]);
      expect(await book({ ...booking, seats: 6 })).toMatchObject([409, { kind: 'SoldOut', data: 5 }]);
      expect(await book(booking)).toEqual([200, { left: 4 }]);
      expect(await book({ ...booking, key: 'flaky' })).toEqual([200, { left: 3 }]);
      expect(await book({ ...booking, key: 'down' })).toEqual([500, BARE]);
      expect(tries).toEqual(['fine', ...Array(3).fill('flaky'), ...Array(3).fill('down')]);
      expect(await logged()).toMatchObject([
        { message: 'could not book: could not charge: the payment failed with 503' },
      ]);
    }));

  // The runtime's own error for this URL quotes it. The docs say that only our Worker guards against that.
  test(`a password in a URL reaches ${name === 'mini' ? 'neither the client nor' : 'not the client, but'} the log`, () =>
    start('ftp://shop:hunter2@payments.test/', async (book, logged) => {
      expect(await book(booking)).toEqual([500, BARE]);
      const record = JSON.stringify(await logged());
      expect([record.includes('payments.test'), record.includes('hunter2')]).toEqual([true, name !== 'mini']);
    }));
});
