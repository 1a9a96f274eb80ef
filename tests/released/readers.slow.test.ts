// What is written here opens in each release. Their readers are built from the git history.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { deserialize, serialize, serializeResult } from 'failure-compat';
import { AggregateFail, Fail, Failure, ok, report } from 'failure-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { releases } from './releases.ts';

const { dir, write } = scratch();
const viaJson = (data) => JSON.parse(JSON.stringify(data));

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
