import * as core from 'failure-core';
import { equal, matches } from './harness.ts';

/** These run with backtraces on. */
export function compatChecks(
  {
    deserialize,
    deserializeResult,
    fromError,
    fromPlain,
    serialize,
    serializeResult,
    toError,
    toLog,
    toPlain,
    validate,
    validateAsync,
  },
  options,
) {
  class NotFound extends core.defineFail('NotFound', (data) => `no user ${data.id}`, options) {}
  const make = () => new NotFound({ id: 7n }, { cause: new RangeError('root') }).context('outer');

  const viaJson = (data) => JSON.parse(JSON.stringify(data));
  const isNative = (link) =>
    Error.isError?.(link) ??
    (!core.isFail(link) && Object.prototype.toString.call(link) === '[object Error]');
  return {
    'toError is native all the way down'() {
      const error = toError(make());
      equal(
        [core.chain(error).map(isNative), error.cause.kind, error.cause.data],
        [[true, true, true], 'NotFound', { id: 7n }],
      );
    },
    'toError has the captured stack'() {
      const failure = make();
      equal(toError(failure).stack, failure.stack);
    },
    'structuredClone takes what toError gives'() {
      const clone = structuredClone(toError(make()));
      equal([clone instanceof Error, clone.message], [true, 'outer']);
    },
    'fromError gives the original back'() {
      const failure = make();
      equal(fromError(toError(failure)) === failure, true);
    },
    async 'fromError makes an AggregateFail of Promise.any'() {
      const { errors, kind } = await Promise.any([Promise.reject(new Error('a'))]).catch(fromError);
      equal([kind, errors.map(core.formatChain)], ['AggregateFail', ['a']]);
    },
    'a failure goes through JSON and is downcast'() {
      const error = deserialize(viaJson(serialize(make())), [NotFound]).unwrap();
      equal(
        [
          core.formatChain(error),
          core.downcastRef(error, NotFound).data,
          core.rootCause(error) instanceof RangeError,
        ],
        ['outer: no user 7: root', { id: 7n }, true],
      );
    },
    'backtraces travel only on request'() {
      const failure = make();
      const framesAfter = (options) =>
        core.backtraceOf(deserialize(viaJson(serialize(failure, options))).unwrap())?.frames;
      equal([framesAfter(), framesAfter({ backtrace: true })], [undefined, failure.backtrace.frames]);
    },
    'a DOMException comes back as one'() {
      const error = deserialize(viaJson(serialize(new DOMException('stop', 'AbortError')))).unwrap();
      equal(
        [error instanceof DOMException, error.name, error.message, error.code],
        [true, 'AbortError', 'stop', 20],
      );
    },
    'a Result goes through JSON'() {
      const [empty, map] = [core.ok(), core.ok(new Map([[1, new Date(5)]]))].map((result) =>
        deserializeResult(viaJson(serializeResult(result))),
      );
      equal([empty, map.value.get(1).getTime()], [core.ok(), 5]);
    },
    async 'validate runs a Standard Schema'() {
      const check = (value) =>
        value > 0 ? { value } : { issues: [{ message: 'too small', path: ['size'] }] };
      const [schema, slow] = [check, async (value) => check(value)].map((run) => ({
        '~standard': { validate: run },
      }));
      equal(
        [validate(schema, 1), core.formatChain(await validateAsync(slow, 0).unwrapErr())],
        [core.ok(1), 'the input is invalid [size: too small]'],
      );
    },
    'a typed array comes back as itself'() {
      const { value } = deserializeResult(viaJson(serializeResult(core.ok(Float64Array.of(1.5)))));
      equal([value instanceof Float64Array, value[0]], [true, 1.5]);
    },
    'a listed failure goes through its plain form'() {
      const { error } = fromPlain(structuredClone(toPlain(core.err(make()), [NotFound])), [NotFound]);
      equal([error instanceof NotFound, error.data, error.cause], [true, { id: 7n }, undefined]);
    },
    'toLog has the chain and the native stack'() {
      const { stack, ...record } = toLog(make());
      equal(record, {
        name: 'NotFound',
        type: 'NotFound',
        kind: 'NotFound',
        message: 'outer: no user 7: root',
        data: { id: '7' },
      });
      matches(stack, /\n\nStack of RangeError:\n {4}at /);
    },
    'a bad payload is an Err'() {
      matches(deserialize({ format: 'failure', version: 1 }).error.message, /nodes must be an array/);
    },
  };
}
