// The compiler checks a route of @hono/zod-openapi against the response for a table of classes.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { run, workspaceTsc } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();

/** A server whose route declares these responses. By default they agree with the classes. */
function server({ entry = 'failure-web', status = '{ Down: 503 }', ...changes }) {
  const responses = {
    404: `problem(z.object({ kind: z.literal('NoUser'), data: z.number() }))`,
    409: `problem(z.object({ kind: z.literal('Late'), data: z.object({ at: z.string() }) }))`,
    410: `problem(z.object({ kind: z.literal('Closed') }))`,
    422: `problem(z.object({ errors: z.array(z.object({ detail: z.string(), pointer: z.string() })) }))`,
    503: `problem(z.object({ title: z.string() }))`,
    ...changes,
  };
  const declared = Object.entries(responses).flatMap(([code, response]) =>
    response ? `${code}: ${response}` : [],
  );
  return `import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi';
  import { InvalidInput } from 'failure-compat';
  import { defineEnum, defineFail, type InContext, type Result, toResponse, type Variants } from '${entry}';
  export class NoUser extends defineFail('NoUser', (id: number) => 'no user ' + id) {}
  class Down extends defineFail('Down', 'down') {}
  const Order = defineEnum('Order', { Closed: 'closed', Late: (data: { at: Date }) => 'late ' + data.at });
  export const classes = { 404: NoUser, 409: Order, 410: Order.Closed, 422: InvalidInput } as const;
  declare const found: Result<{ name: string }, InContext<NoUser | Variants<typeof Order> | InvalidInput | Down>>;
  const problem = <S>(schema: S) => ({ description: '', content: { 'application/problem+json': { schema } } });
  const route = createRoute({ method: 'get', path: '/user', responses: {
    200: { description: '', content: { 'application/json': { schema: z.object({ name: z.string() }) } } }, ${declared} } });
  export const app = new OpenAPIHono().openapi(route, (c) =>
    found.ok ? c.json(found.value, 200) : toResponse(found.error, { classes, status: ${status} }));
  export const matched = new OpenAPIHono().openapi(route, (c) =>
    found.match({ ok: (user) => c.json(user, 200), err: (error) => toResponse(error, { classes, status: ${status} }) }));`;
}

const SAME = `type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
  declare function isOf<Expected>(): <Actual>(value: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void;`;

const ACCEPTED = {
  full: server({}),
  mini: server({ entry: 'failure-web/mini' }),
  // docs/http-api.md warns of this.
  'no-content': server({ 404: undefined, 503: `{ description: '' }` }),
  'hono-client': `import { hc } from 'hono/client'; import type { app } from './full.ts'; ${SAME}
    const response = await hc<typeof app>('/').user.$get();
    isOf<200 | 404 | 409 | 410 | 422 | 503>()(response.status);
    if (response.status === 404) isOf<{ kind: 'NoUser'; data: number }>()(await response.json());
    if (response.status === 409) isOf<string>()((await response.json()).data.at);
    if (response.ok) isOf<{ name: string }>()(await response.json());`,
  // Without OpenAPI, the client's types come from `toResponse` alone.
  'plain-hono-client': `import { toResponse } from 'failure-web'; import { Hono } from 'hono'; import { hc } from 'hono/client';
    import { classes, type NoUser } from './full.ts'; ${SAME}
    declare const error: NoUser | string | undefined;
    const app = new Hono().get('/user', (c) => (error ? toResponse(error, { classes }) : c.json({ name: '' }, 200)));
    const response = await hc<typeof app>('/').user.$get();
    isOf<200 | 404 | 500>()(response.status);
    if (response.status === 404) isOf<number>()((await response.json()).data);
    if (response.status === 500) isOf<{ type: 'about:blank'; title: string; status: 500 }>()(await response.json());`,
  'read-json': `import { type BadResponse, type HttpError, type NoResponse, readJson } from 'failure-web';
    import { hc } from 'hono/client'; import { type app, NoUser } from './full.ts'; ${SAME}
    const user = await readJson(hc<typeof app>('/').user.$get(), { classes: { 404: NoUser } });
    isOf<{ name: string }>()(user.unwrap());
    isOf<NoUser | HttpError | NoResponse | BadResponse>()(user.unwrapErr());`,
};

/** Each program, and what the compiler's message must name. */
const REJECTED = {
  'wrong-data': [server({ 404: `problem(z.object({ data: z.string() }))` }), /'_data.data' are incompatible/],
  'wrong-kind': [
    server({ 404: `problem(z.object({ kind: z.literal('NoOrder') }))` }),
    /'_data.kind' are incompatible/,
  ],
  'private-detail': [server({ 503: `problem(z.object({ detail: z.string() }))` }), /'detail' is missing/],
  'undeclared-status': [server({ 410: undefined }), /Type 'Response & [^']*_status: 410/],
  'undeclared-fallback': [server({ status: '502' }), /Type 'Response & [^']*_status: 502/],
};

const service = join(root, 'examples/service');

/** A copy of examples/service that can also fail with a new kind of error. */
function serviceWith(folder, error) {
  const edit = (text) =>
    text
      .replace(`defineEnum('ShopError', {`, `$& Closed: 'the shop is closed',`)
      .replace('  return total;', error ? `  if (total < 0) return yield* err(${error});\n$&` : '$&');
  const names = readdirSync(service).filter((name) => /(?<!\.test)\.ts$/.test(name));
  return names.map((name) => write(join(folder, name), edit(readFileSync(join(service, name), 'utf8'))));
}

const files = [
  ...Object.entries(ACCEPTED).map(([name, source]) => write(`${name}.ts`, source)),
  ...Object.entries(REJECTED).map(([name, [source]]) => write(`${name}.ts`, source)),
  ...serviceWith('service-as-it-is'),
  ...serviceWith('service-with-new-kind', 'new ShopError.Closed()'),
];
const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  types: ['node'],
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  noErrorTruncation: true,
};
const project = write('tsconfig.json', JSON.stringify({ compilerOptions, files }));

describe.each([
  ['5.9', workspaceTsc],
  ['7', join(root, 'tests/node_modules/typescript-latest/bin/tsc')],
])('TypeScript %s', (_, tsc) => {
  let messages;
  const about = (name) => messages.filter((message) => message.startsWith(name));
  beforeAll(async () => {
    const { stdout, stderr } = await run([executables.node, tsc, '-p', project, '--pretty', 'false'], {
      cwd: dir,
    });
    messages = (stdout + stderr).split(/^(?=\S)/m);
  });

  test('accepts correct routes, clients that narrow by status, and examples/service', () => {
    const expected = [...Object.keys(REJECTED), 'service-with-new-kind'].flatMap(about);
    expect(messages.filter((message) => !expected.includes(message))).toEqual([]);
  });

  test.each(Object.keys(REJECTED))('rejects both handlers of %s', (name) => {
    const reason = expect.stringMatching(REJECTED[name][1]);
    expect(about(name)).toEqual([reason, reason]);
  });

  test('rejects a new kind of error in examples/service until it has a status', () => {
    expect(about('service-with-new-kind')).toContainEqual(
      expect.stringMatching(/^\S+app\.ts[^]*'Closed' is missing/),
    );
  });
});
