// What the releases wrote still works here, and what is written here opens there. Their programs are in
// packaging/tarballs.test.ts, and their exports in api.test.ts.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { deserialize, deserializeResult, InvalidInput, serialize, serializeResult } from 'failure-compat';
import { AggregateFail, downcastRef, Fail, Failure, formatChain, ok, report } from 'failure-core';
import { executables } from 'failure-runtimes';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { releases } from './releases.ts';

const { dir, write } = scratch();
const viaJson = (data) => JSON.parse(JSON.stringify(data));

const fileOf = (commit, name) => join(import.meta.dirname, commit, name);
const payloadOf = (commit) => (name) =>
  JSON.parse(readFileSync(fileOf(commit, `payloads/${name}.json`), 'utf8'));

test.each(['4de0e8d', 'e495609'])(
  'a module as the compile step of %s wrote it prints what it did',
  async (commit) => {
    const printed = await output([executables.node, fileOf(commit, 'compiled/shop.mjs')]);
    // The stack of a native error is dropped, because it names this machine's folders.
    expect(printed.replace(/ Stack of .*/g, '')).toBe(
      readFileSync(fileOf(commit, 'compiled/shop.txt'), 'utf8'),
    );
  },
);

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

describe.each(releases)('the reader of $commit', ({ commit }) => {
  let old;

  // Built from the history, so that this is the reader itself and no copy of it.
  beforeAll(async () => {
    await output(['sh', '-c', `git archive --prefix=${commit}/ ${commit} | tar -x -C "$0"`, dir], {
      cwd: root,
    });
    const source = (folder) => join(dir, commit, folder, 'src/index.ts');
    const internal = (...folders) => folders.map((folder) => source(`internal/${folder}`)).find(existsSync);
    const alias = {
      'failure-core': source('packages/failure-core'),
      'failure-compat': source('packages/failure-compat'),
      'failure-capture': internal('capture', 'above-core/capture') ?? 'unused',
      'failure-readers': internal('readers', 'below-core/readers') ?? 'unused',
      'failure-helpers': join(dir, commit, 'packages/failure-core/src/helpers.ts'),
    };
    const code = bundle(`export * from 'failure-core'; export * from 'failure-compat';`, {
      alias,
      tsconfigRaw: {},
    });
    old = await import(write(`${commit}.mjs`, code));
  });

  test('opens any data that is written now', () => {
    const data = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true });
    fc.assert(
      fc.property(data, (value) => {
        expect(old.deserializeResult(viaJson(serializeResult(ok(value)))).unwrap()).toEqual(value);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([{}, { backtrace: true }, { fields: ['code'] }])(
    'opens an error that is written with %j',
    (options) => {
      const native = Object.assign(new TypeError('no way to redis://u:p@db'), {
        code: 'E1',
        response: new Response('', { status: 404 }),
      });
      const rows = Array(400).fill({ text: 'x'.repeat(1000) });
      const error = new AggregateFail([Failure.from(native), new Fail('Rows', 'rows', rows)]).context(
        'outer',
      );
      const sent = viaJson(serialize(error, options));
      const [then, now] = [old.deserialize(sent).unwrap(), deserialize(sent).unwrap()];
      expect([sent.version, old.formatChain(then), then.cause.errors[1].data]).toEqual([
        1,
        'outer: 2 failures [no way to redis://db; rows]',
        rows,
      ]);
      expect(viaJson(serialize(then))).toEqual(viaJson(serialize(now)));
      expect(old.report(then)).toBe(report(now));
    },
  );
});
