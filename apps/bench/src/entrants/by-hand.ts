// A failed request with no library: on plain objects, and on native errors with pino's serializer.
import { stdSerializers } from 'pino';
import { failedRequest, merged, type Outputs } from '../failed-request.ts';
import { type Cases, lastCause } from '../workloads.ts';

interface Link {
  message: string;
  cause?: unknown;
}
type Root = Link & { name: string; kind: string; data: unknown };

const asObjects = (id: number): Link => ({
  message: 'could not render the page',
  cause: {
    message: 'could not load the profile',
    cause: { name: 'NotFound', kind: 'NotFound', message: `no user ${id}`, data: { id } },
  },
});

const asErrors = (id: number) =>
  new Error('could not render the page', {
    cause: new Error('could not load the profile', {
      cause: Object.assign(new Error(`no user ${id}`), { name: 'NotFound', kind: 'NotFound', data: { id } }),
    }),
  });

function logOf(error: Link) {
  const messages = [];
  for (let link: unknown = error; link; link = (link as Link).cause) messages.push((link as Link).message);
  const { name, kind, data } = lastCause(error) as Root;
  return { name, type: name, kind, message: messages.join(': '), data, stack: messages.join('\n') };
}

const outputsOf = (make: (id: number) => Link, log: Outputs['log']): Outputs => ({
  response(id) {
    const { kind, message } = lastCause(make(id)) as Root;
    const body = JSON.stringify({
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      detail: message,
      kind,
    });
    const headers = { 'content-type': 'application/problem+json', 'x-content-type-options': 'nosniff' };
    return new Response(body, { status: 404, headers });
  },
  plain(id) {
    const { name, kind, message, data } = lastCause(make(id)) as Root;
    return { ok: false, error: { name, kind, message, data } };
  },
  log,
});

export const cases: Cases = merged(
  failedRequest(
    'by hand, plain objects',
    outputsOf(asObjects, (id) => logOf(asObjects(id))),
  ),
  failedRequest(
    'native errors',
    outputsOf(asErrors, (id) => stdSerializers.err(asErrors(id))),
  ),
);
