import { toLog } from 'failure-compat';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { MODES, output, tsx } from '../support/run.ts';
import { withWorkerd, worker } from '../support/workerd.ts';

const SAID = 'cannot reach postgres://db/main';
const EXPECTED = {
  failure: {
    name: 'NoUser',
    kind: 'NoUser',
    message: `lookup failed: no user 7: ${SAID}`,
    code: 'E_DB',
    data: { id: '7' },
    fields: { code: 'E_DB' },
  },
  native: { name: 'Error', message: SAID, code: 'E_DB', fields: { code: 'E_DB' } },
  replaced: { name: 'RangeError', message: 'try later' },
  aggregate: {
    name: 'AggregateFail',
    kind: 'AggregateFail',
    message: '2 failures [no user 1; bad row]',
    errors: [
      expect.objectContaining({ kind: 'NoUser', data: { id: 1 } }),
      expect.objectContaining({ type: 'TypeError', message: 'bad row' }),
    ],
  },
  invalid: {
    name: 'InvalidInput',
    kind: 'InvalidInput',
    message: 'the input is invalid [id: no number]',
    data: [expect.objectContaining({ path: ['id'] })],
    errors: [expect.objectContaining({ message: 'id: no number' })],
  },
  text: { name: 'Error', message: 'only text' },
};

describe.each(MODES)('%s', (mode, flags, env) => {
  let logged;
  beforeAll(async () => {
    logged = JSON.parse(await output([...tsx, ...flags, 'cases.ts'], { cwd: import.meta.dirname, env }));
  });

  test.each(Object.entries(EXPECTED))(
    'pino, winston and a span get all of the %s error',
    (name, expected) => {
      const { pino, winston, span } = logged[name];
      expect(pino).toEqual({ ...expected, type: expected.name, stack: expect.any(String) });
      expect(winston).toEqual({ ...pino, level: 'error' });
      expect(span).toEqual({
        'exception.type': pino.name,
        'exception.message': pino.message,
        'exception.stacktrace': pino.stack,
      });
      expect(pino.stack).not.toContain('hunter2');
    },
  );

  test('the stack names the class and the frames of each native error', () => {
    for (const name of ['failure', 'native'])
      expect(logged[name].pino.stack).toMatch(/\n\nStack of DbError \(Error\):\n {4}at connect /);
    expect(logged.aggregate.pino.stack).toMatch(/\n\nStack of TypeError:\n {4}at /);
  });

  test('it has the backtrace or the return trace, where there is one', () => {
    expect(/Backtrace:\n[^]*at findUser /.test(logged.failure.pino.stack)).toBe(mode !== 'backtraces off');
    expect(/Backtrace:\n {4}at query /.test(logged.native.pino.stack)).toBe(mode === 'compiled');
    expect(logged.replaced.pino.stack.includes(`Stack of DbError (Error): ${SAID}\n    at connect`)).toBe(
      mode === 'compiled',
    );
  });
});

test('it never throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const hostile = new Proxy(new Error(), { get: () => JSON.parse('') });
  for (const error of [proxy, hostile, undefined, null, Symbol('a'), 1n, Object.create(null)]) {
    expect(JSON.parse(JSON.stringify(toLog(error)))).toMatchObject({
      name: 'Error',
      message: expect.any(String),
    });
  }
});

test('a Tail Worker gets the record whole, where of a bare failure it gets the chain but no frames', async () => {
  const script = `import { toLog } from 'failure-compat'; import { Context } from 'failure-core';
    function load() { return new Context('outer', { cause: new TypeError('inner') }); }
    export default { fetch() { console.error(toLog(load()), load()); return new Response(); } };`;
  const tail = `export default { tail([{ logs }]) { console.log('TAIL' + JSON.stringify(logs[0].message)); } };`;
  const [record, bare] = await withWorkerd(
    [worker(script, { name: 'app', tails: ['tail'] }), worker(tail, { name: 'tail' })],
    async ({ fetch, log }) => {
      await fetch('/');
      return vi.waitFor(() => JSON.parse(/TAIL(.*)\n/.exec(log())[1]), 60_000);
    },
  );
  expect(record).toEqual({
    name: 'TypeError',
    type: 'TypeError',
    message: 'outer: inner',
    stack: expect.stringMatching(/Stack of TypeError:\n {4}at load /),
  });
  expect([bare.cause, JSON.stringify(bare).includes('at load')]).toEqual([
    { name: 'TypeError', message: 'inner' },
    false,
  ]);
});
