// Code and data written by earlier releases still work. Their programs are tested in packaging/tarballs.slow.test.ts
// and projects.slow.test.ts, their exports in api.test.ts, and their readers in readers.slow.test.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, deserializeResult, fromPlain, InvalidInput } from 'failure-compat';
import { AggregateFail, defineEnum, defineFail, downcastRef, Fail, formatChain } from 'failure-core';
import { executables } from 'failure-runtimes';
import { fromResponse, HttpError } from 'failure-web/response';
import { describe, expect, test } from 'vitest';
import { output } from '../support/run.ts';

const fileOf = (commit, name) => join(import.meta.dirname, commit, name);
const payloadOf = (commit) => (name) =>
  JSON.parse(readFileSync(fileOf(commit, `payloads/${name}.json`), 'utf8'));

test.each(['4de0e8d', 'e495609', '77f0f43', '711dd8e'])(
  'a module as the compile step of %s wrote it prints what it did',
  async (commit) => {
    const printed = await output([executables.node, fileOf(commit, 'compiled/shop.mjs')]);
    // The stack of a native error is dropped, because it names this machine's folders.
    expect(printed.replace(/ Stack of .*/g, '')).toBe(
      readFileSync(fileOf(commit, 'compiled/shop.txt'), 'utf8'),
    );
  },
);

class Gone extends defineFail('Gone', ({ id }) => `${id} is gone`) {}
class Down extends defineFail('Down', 'down') {}
class Manual extends Fail {
  constructor(id) {
    super('Manual', 'by hand', id);
  }
}
const Port = defineEnum('Port', { Range: (port) => `port ${port}` });

describe('711dd8e', () => {
  async function open(name) {
    const { body, ...init } = JSON.parse(readFileSync(fileOf('711dd8e', `problems/${name}.json`), 'utf8'));
    const classes = [Gone, Down, Manual, Port, InvalidInput, AggregateFail];
    const error = await fromResponse(new Response(body, init), classes).unwrapErr();
    return { error, problem: JSON.parse(body) };
  }

  test.each([
    ['failure', Gone],
    ['no-data', Down],
    ['variant', Port.Range],
    ['hand-written', Manual],
    ['subclass', Gone],
    ['escaped', Gone],
    ['screened', Gone],
    ['exposed', Gone],
    ['invalid-input', InvalidInput],
  ])('the problem details %s that it wrote open whole', async (name, type) => {
    const { error, problem } = await open(name);
    expect([error.constructor, error.cause.constructor]).toEqual([type, HttpError]);
    expect([error.name, error.kind, error.message, error.data]).toEqual([
      problem.name,
      problem.kind,
      problem.detail,
      problem.data,
    ]);
    expect([error.cause.data.status, error.cause.body]).toEqual([problem.status, problem]);
  });

  test('an aggregate opens with its members', async () => {
    const { error } = await open('aggregate');
    expect([error, ...error.errors].map((one) => one.constructor)).toEqual([
      AggregateFail,
      Gone,
      String,
      Port.Range,
    ]);
    expect(error.errors).toMatchObject([{ data: { id: 1 } }, 'text', { data: 80 }]);
  });

  test.each(['unlisted', 'by-kind'])(
    'the problem details %s, which name no class, open as an HttpError',
    async (name) => {
      const { error, problem } = await open(name);
      expect([error.constructor, error.data.status, error.body]).toEqual([
        HttpError,
        problem.status,
        problem,
      ]);
    },
  );
});

describe('77f0f43', () => {
  test.each([
    ['ok', undefined],
    ['failure', Gone],
    ['variant', Port.Range],
    ['hand-written', Manual],
    ['screened', Gone],
    ['aggregate', AggregateFail],
    ['invalid-input', InvalidInput],
    ['text', String],
    ['object', Object],
  ])('the plain form %s that it wrote opens whole', (name, type) => {
    const plain = JSON.parse(readFileSync(fileOf('77f0f43', `plain/${name}.json`), 'utf8'));
    const opened = fromPlain(plain, [Gone, Manual, Port, InvalidInput, AggregateFail]);
    expect(opened.error?.constructor).toBe(type);
    expect(opened).toMatchObject(plain);
  });
});

describe('e495609', () => {
  const payload = payloadOf('e495609');

  test('the payloads that it wrote open whole', () => {
    const error = deserialize(payload('client-error')).unwrap();
    expect([formatChain(error), error.cause.data, { ...error.cause.cause }]).toEqual([
      'no quote: upstream: GET https://api.test/a?[left out] failed',
      { id: 7n },
      {
        code: 'E1',
        request: '[left out]',
        response: { status: 502, statusText: '', body: '[ReadableStream]' },
      },
    ]);
    const [member] = deserializeResult(payload('listed-fields')).unwrapErr().errors;
    expect([member instanceof TypeError, { ...member }]).toEqual([true, { code: 'E1' }]);
  });
});

describe('4de0e8d', () => {
  const payload = payloadOf('4de0e8d');

  test('the payloads that it wrote open whole', () => {
    expect(deserializeResult(payload('views')).unwrap()).toStrictEqual([
      Float64Array.of(1.5),
      new DataView(new ArrayBuffer(2)),
      Uint8Array.of(7),
    ]);
    expect(deserializeResult(payload('padded')).unwrap()).toEqual(
      Array(400).fill({ text: 'x'.repeat(1000) }),
    );

    const invalid = deserialize(payload('invalid-input'), [InvalidInput]).unwrap();
    expect([formatChain(invalid), downcastRef(invalid, InvalidInput).data]).toEqual([
      'bad order: the input is invalid [items[0]: is no number]',
      [{ message: 'is no number', path: ['items', 0] }],
    ]);

    const native = deserialize(payload('left-out')).unwrap().asFail();
    expect([native.message, { ...native }]).toEqual([
      'no answer from https://example.test/',
      { code: 'E1', headers: '[left out]' },
    ]);
  });
});
