// A stand-in for another company's service, which quotes a tax of 10% and often fails.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';

const FAULTS = {
  busy: (response: ServerResponse) => response.writeHead(503).end(),
  cut: (response: ServerResponse) => response.write('{"tax":', () => response.destroy()),
  silent: () => {},
  garbled: (response: ServerResponse) => response.end('{"tax":"none"}'),
};

/** Returns the fault for a request, if it is to have one. Requests count from 0. */
type Plan = (request: number) => keyof typeof FAULTS | undefined;

const twoInThree: Plan = (request) => (['busy', 'cut', undefined] as const)[request % 3];

/** Starts the service on a free loopback port. */
export async function startTaxService(faultFor = twoInThree) {
  let requests = 0;
  const server = createServer((request, response) => {
    const fault = faultFor(requests++);
    const amount = Number(new URL(request.url ?? '/', 'http://localhost').searchParams.get('amount'));
    if (fault) FAULTS[fault](response);
    else response.end(JSON.stringify({ tax: Math.round(amount / 10) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('the tax service has no port');
  return { url: `http://127.0.0.1:${address.port}`, close: () => once(server.close(), 'close') };
}
