// Each release can read what today's code writes. The released readers are built from the git history.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { deserialize, InvalidInput, serialize, serializeResult, toPlain } from 'failure-compat';
import {
  AggregateFail,
  defineEnum,
  defineFail,
  err,
  Fail,
  Failure,
  ok,
  report,
  withoutContext,
} from 'failure-core';
import { toResponse } from 'failure-web/response';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { releases } from './releases.ts';

const { dir, write } = scratch();
const viaJson = (data) => JSON.parse(JSON.stringify(data));

/** The same classes, defined with either today's library or a released one. */
function classesOf({ defineEnum, defineFail, Fail, AggregateFail, InvalidInput }) {
  class Gone extends defineFail('Gone', () => 'it is gone') {}
  class Down extends defineFail('Down', 'down') {}
  const Port = defineEnum('Port', { Range: (port) => `port ${port}` });
  class Api extends Fail {}
  return { Gone, Down, Api, Port, AggregateFail, InvalidInput };
}

describe.each(releases)('the reader of $commit', ({ commit, exports }) => {
  const readsResponses = 'failure-web/mini' in exports;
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
      'failure-core/mini': join(dir, commit, 'packages/failure-core/src/mini.ts'),
      'failure-shared': join(dir, commit, 'packages/failure-core/src/base/shared.ts'),
      'failure-web/response': join(dir, commit, 'packages/failure-web/src/response.ts'),
    };
    const entries = ['failure-core', 'failure-compat', ...(readsResponses ? ['failure-web/response'] : [])];
    const code = bundle(entries.map((entry) => `export * from '${entry}';`).join(''), {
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

  // An earlier `fromPlain` does not restore the members of an aggregate, or a class whose name differs from its kind.
  if (!readsResponses && exports['failure-compat'].values.includes('fromPlain')) {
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

  if (readsResponses) {
    const today = classesOf({ defineEnum, defineFail, Fail, AggregateFail, InvalidInput });
    const classes = Object.values(today);

    describe.each([
      ['fromPlain', (error, listed) => old.fromPlain(viaJson(toPlain(err(error), classes)), listed)],
      [
        'fromResponse',
        (error, listed) => old.fromResponse(toResponse(error, { classes, status: 409 }), listed),
      ],
    ])('%s', (_, roundTrip) => {
      async function open(error) {
        const released = classesOf(old);
        return [(await roundTrip(error, Object.values(released))).unwrapErr(), released];
      }

      test.each([
        [
          'a failure under context',
          new today.Gone({ id: 7 }).context('private'),
          (own) => own.Gone,
          { id: 7 },
        ],
        ['a subclass', new (class Far extends today.Gone {})(7), (own) => own.Gone, 7],
        ['a failure without data', new today.Down(), (own) => own.Down, undefined],
        [
          'a hand-written class',
          new today.Api('Busy', 'busy', { last: new Error('private') }),
          (own) => own.Api,
          { last: { name: 'Error' } },
        ],
        ['a variant', new today.Port.Range(80), (own) => own.Port.Range, 80],
        [
          'invalid input',
          new InvalidInput([{ message: 'not a number', path: [{ key: 'id' }] }]),
          (own) => own.InvalidInput,
          [{ message: 'not a number', path: ['id'] }],
        ],
      ])('opens %s as its class', async (_, error, classIn, data) => {
        const [opened, released] = await open(error);
        const { kind, message } = withoutContext(error);
        expect(opened.constructor).toBe(classIn(released));
        expect([opened.kind, opened.message, opened.data]).toEqual([kind, message, data]);
      });

      test('opens an aggregate with its members', async () => {
        const [opened, { Gone, Port }] = await open(
          new AggregateFail([new today.Gone(1), 'text', new today.Port.Range(80)]),
        );
        expect([opened, ...opened.errors].map((one) => one.constructor)).toEqual([
          old.AggregateFail,
          Gone,
          String,
          Port.Range,
        ]);
        expect(opened.errors).toMatchObject([{ data: 1 }, 'text', { data: 80 }]);
      });

      test('opens any JSON data', async () => {
        await fc.assert(
          fc.asyncProperty(fc.jsonValue({ maxDepth: 4 }).map(viaJson), async (data) => {
            const [opened] = await open(new today.Gone(data));
            expect(opened.data).toEqual(data);
          }),
          { seed: 1, numRuns: 200 },
        );
      });
    });

    test('fromResponse opens an unlisted error as an HttpError', async () => {
      const response = toResponse(new Error('private'), { classes, headers: { 'retry-after': '2' } });
      const opened = await old.fromResponse(response, Object.values(classesOf(old))).unwrapErr();
      expect([opened.constructor, opened.data]).toEqual([old.HttpError, { status: 500, retryAfter: 2000 }]);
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
