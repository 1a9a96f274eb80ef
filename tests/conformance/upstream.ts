// A server that fails in each way that a real one can, for suite/calls.ts.
import { bundle } from '../support/bundle.ts';
import { serve } from '../support/serve.ts';

const ROUTES = {
  '/': (reply) => reply.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Welcome</h1>'),
  '/user': (reply) => reply.end('{"name":"root","pets":[{"age":"secret"}]}'),
  '/empty': (reply) => reply.writeHead(204).end(),
  '/forbidden': (reply) => reply.writeHead(403).end(),
  '/reset': (reply) => reply.socket.destroy(),
  '/silent'() {},
  '/stalled': (reply) => reply.write('{"name":'.padEnd(2000)),
  '/cut': (reply) =>
    reply
      .writeHead(200, { 'content-length': 5000 })
      .write('{"name":'.padEnd(2000), () => setTimeout(() => reply.socket?.destroy(), 50)),
};

/** Starts the server. `closed` is a loopback address at which nothing listens. */
export async function startUpstream() {
  const gone = await serve(() => {});
  const server = await serve(({ url }, reply) =>
    ROUTES[url.split('?')[0]](reply.setHeader('access-control-allow-origin', '*')),
  );
  await gone.close();
  return { ...server, closed: gone.url };
}

export const CALL_ENTRIES = [
  ['the full entries', ''],
  ['mini alone', '/mini'],
];

/** A module with `finish(outcomes)` as its body, where `outcomes` is an expression that runs the checks of calls. */
export function callsProgram(suffix, { url, closed }, finish, options = {}) {
  const outcomes = `runChecks(callChecks(web, toLog, ${JSON.stringify({ url, closed, ...options })}))`;
  return bundle(
    `import { toLog } from 'failure-compat${suffix}'; import * as web from 'failure-web${suffix}';
    import { callChecks } from './conformance/suite/calls.ts'; import { runChecks } from './conformance/suite/harness.ts';
    ${finish(outcomes)}`,
    { minify: true },
  );
}
