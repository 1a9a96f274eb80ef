import { equal, matches, thrownBy } from './harness.ts';

/** What holds for the `mini` entries of failure-compat and failure-web, and for their full ones. */
export function boundaryChecks(core, { fromPlain, InvalidInput, toLog, toPlain, validate }, web, options) {
  class NotFound extends core.defineFail('NotFound', (data) => `no user ${data.id}`, options) {}
  const classes = [NotFound, InvalidInput];
  const native = () => new RangeError('no way to https://app:hunter2@db.test/?token=hunter2');
  const make = () => new NotFound({ id: 7 }, { cause: native() }).context('outer');
  const issues = [{ message: 'too small', path: ['a/b', 0], input: 'hunter2' }];
  const refused = () => validate({ '~standard': { validate: () => ({ issues }) } }, 0);
  return {
    'a listed failure crosses in its plain form, and any other is thrown as a native error'() {
      const { error } = fromPlain(structuredClone(toPlain(core.err(make()), classes)), classes);
      const thrown = thrownBy(() => toPlain(core.err(new NotFound({ id: 7 }))));
      equal(
        [error instanceof NotFound, error.data, error.cause, thrown.name, thrown.message, 'data' in thrown],
        [true, { id: 7 }, undefined, 'NotFound', 'no user 7', false],
      );
    },
    "a schema's issues cross without the input"() {
      const { error } = fromPlain(structuredClone(toPlain(refused(), classes)), classes);
      equal(
        [error.data, error.errors],
        [[{ message: 'too small', path: ['a/b', 0] }], ['["a/b"][0]: too small']],
      );
    },
    'a log record has the chain and the frames of a native error, and no credential'() {
      const record = toLog({ inUserCode: () => [make()] }.inUserCode()[0]);
      equal(
        [record.type, record.message],
        ['NotFound', 'outer: no user 7: no way to https://db.test/?[left out]'],
      );
      matches(record.stack, /^(?![^]*hunter2)[^]*inUserCode/);
    },
    async 'an error goes to a response and comes back'() {
      const headers = { 'retry-after': 'Sun Nov  6 08:49:37 1994' };
      const exchange = async (error) =>
        (await web.fromResponse(web.toResponse(error, { classes, headers, status: { _: 404 } }), classes))
          .error;
      const [listed, invalid, other] = await Promise.all([make(), refused().error, native()].map(exchange));
      equal(
        [listed instanceof NotFound, listed.data, listed.cause.data],
        [true, { id: 7 }, { status: 404, retryAfter: 0 }],
      );
      equal(invalid.cause.body.errors, [{ detail: 'too small', pointer: '#/a~1b/0' }]);
      equal(
        [other.kind, other.body],
        ['HttpError', { type: 'about:blank', title: 'Internal Server Error', status: 500 }],
      );
    },
  };
}
