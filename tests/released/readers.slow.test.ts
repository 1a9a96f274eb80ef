// What is written here opens in each release. Their readers are built from the git history.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { deserialize, InvalidInput, serialize, serializeResult, toPlain } from 'failure-compat';
import { AggregateFail, err, Fail, Failure, ok, report } from 'failure-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { releases } from './releases.ts';

const { dir, write } = scratch();
const viaJson = (data) => JSON.parse(JSON.stringify(data));

describe.each(releases)('the reader of $commit', ({ commit, exports }) => {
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
      'failure-internal': join(dir, commit, 'internal/index.ts'),
      'failure-capture':
        internal('capture', 'above-core/capture') ?? join(dir, commit, 'internal/capture/index.ts'),
      'failure-readers': internal('readers', 'below-core/readers') ?? 'unused',
      'failure-helpers': join(dir, commit, 'packages/failure-core/src/helpers.ts'),
    };
    const code = bundle(`export * from 'failure-core'; export * from 'failure-compat';`, {
      alias,
      tsconfigRaw: {},
      nodePaths: [join(root, 'tests/node_modules')],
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

  if (exports['failure-compat'].values.includes('fromPlain')) {
    class Api extends Fail {}
    test.each([
      new Api('Busy', 'busy', { at: new Date(0), last: new Error('private') }),
      new AggregateFail(['text', new Api('Busy', 'busy'), new Error('private')]),
      new InvalidInput([{ message: 'no number', path: [{ key: 'id' }], input: 'private' }]),
    ])('opens the plain form of %o as a failure, with all that was sent', (error) => {
      const plain = viaJson(toPlain(err(error), [Api, AggregateFail, InvalidInput]));
      const opened = old.fromPlain(plain, [old.AggregateFail, old.InvalidInput]).unwrapErr();
      expect([old.isFail(opened), { ...opened }]).toEqual([true, plain.error]);
    });
  }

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
