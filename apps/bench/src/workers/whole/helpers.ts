// Minimal working versions of what the other libraries lack: a log record, problem details and a timeout.
import type { z } from 'zod';

/** An expected error, as plain data so that it can cross RPC. */
export interface Problem {
  readonly kind: 'BadJson' | 'InvalidInput' | 'NoShow' | 'SoldOut';
  readonly detail: string;
  readonly data?: unknown;
  readonly errors?: unknown;
}

export const BAD_JSON: Problem = { kind: 'BadJson', detail: 'the body is not JSON' };
export const noShow = (data: string): Problem => ({
  kind: 'NoShow',
  detail: `there is no show called ${data}`,
  data,
});
export const soldOut = (data: number): Problem => ({
  kind: 'SoldOut',
  detail: `only ${data} seats are left`,
  data,
});
export const invalid = ({ issues }: z.ZodError): Problem => ({
  kind: 'InvalidInput',
  detail: 'the input is invalid',
  errors: issues.map(({ message, path }) => ({ detail: message, pointer: ['#', ...path].join('/') })),
});

const STATUSES = {
  BadJson: [400, 'Bad Request'],
  InvalidInput: [422, 'Unprocessable Content'],
  NoShow: [404, 'Not Found'],
  SoldOut: [409, 'Conflict'],
} as const;

function log(error: Error): void {
  const links: Error[] = [];
  for (let link: unknown = error; link; link = (link as Error).cause) links.push(link as Error);
  const [message, stack] = [
    links.map((link) => link.message).join(': '),
    links.map((link) => link.stack).join('\n\n'),
  ];
  console.error({ name: error.name, message, stack });
}

export function answer(error: Problem | Error): Response {
  const isBug = error instanceof Error;
  if (isBug) log(new Error('could not book', { cause: error }));
  const [status, title] = isBug ? [500, 'Internal Server Error'] : STATUSES[error.kind];
  const body = { type: 'about:blank', title, status, ...(!isBug && error) };
  return Response.json(body, { status, headers: { 'content-type': 'application/problem+json' } });
}

/** Throws unless the payment succeeds within a second. */
export async function chargeOnce(pay: (signal: AbortSignal) => Promise<Response>): Promise<void> {
  const reply = await pay(AbortSignal.timeout(1000));
  if (!reply.ok) throw new Error(`the payment failed with ${reply.status}`);
}
