import * as core from 'failure-core';
import { equal } from './harness.ts';

const { defineEnum, defineFail, err, errMsg, Failure, formatChain, genFn, ok } = core;

export function coreChecks(options) {
  class NotFound extends defineFail('NotFound', (id) => `no user ${id}`, options) {}
  const Port = defineEnum('Port', { Missing: 'no port', Range: (port) => `${port} is too big` }, options);

  return {
    'the core captures nothing by itself'() {
      const failure = new NotFound(7);
      equal(
        [failure.backtrace, options.native || failure.stack, errMsg('a').backtrace.isEmpty],
        [undefined, options.native || 'NotFound: no user 7', true],
      );
    },
    'an enum matches and downcasts through context'() {
      const error = Failure.from(new Port.Range(70000).context('a').context('b'));
      equal(
        [core.matchError(error, { Range: (e) => e.data }), error.downcast(Port).value.name],
        [70000, 'Port.Range'],
      );
    },
    'report shows a tree and escapes controls'() {
      const { error } = core
        .gather([err(new Port.Missing()), err(errMsg('\x1b').context('host'))])
        .context('invalid');
      equal(
        core.report(error),
        'invalid\n\nCaused by:\n    0: 2 failures\n       - no port\n       - host: \\u001b',
      );
    },
    'readers end on cycles and long chains'() {
      const ring = new Error('a');
      ring.cause = new Error('b', { cause: ring });
      const length = options.native ? 10_000 : 100_000;
      let long = new NotFound(1);
      for (let link = 1; link < length; link++) long = long.context('more');
      equal(
        [formatChain(ring), core.chain(long).length, core.findCause(long, NotFound).data],
        ['a: b', length, 1],
      );
    },
    'attempt keeps errors and wraps other throws'() {
      const rejected = core.attempt(() => {
        throw 'text';
      });
      equal(
        [core.attempt(() => JSON.parse('{')).error.name, rejected.error.asFail()],
        ['SyntaxError', 'text'],
      );
    },
    async 'async yield* does the same, and waits for clean-up'() {
      const log = [];
      const add = genFn(async function* (a, b) {
        try {
          return (yield* a) + (yield* core.asyncResult(b));
        } finally {
          log.push(await Promise.resolve('finally'));
        }
      });
      const outcomes = [await add(ok(1), ok(2)), await add(err('a'), ok(2)), await add(ok(1), err('b'))];
      equal([outcomes, log.length], [[ok(3), err('a'), err('b')], 3]);
    },
    async 'a result is no stream, and a loop over a failed one ends'() {
      let count = 0;
      for await (const _ of core.errAsync('no')) if (++count > 5) break;
      equal([count, 'next' in ok(1), Symbol.asyncIterator in err(1)], [1, false, false]);
    },
    'JSON takes a bigint and a cycle'() {
      const failure = new NotFound({ id: 7n });
      failure.data.self = failure.data;
      equal(JSON.parse(JSON.stringify(failure)).data, { id: '7', self: '[circular]' });
    },
    'a Failure shows the fields of what it wraps'() {
      equal(Failure.from(new DOMException('stop', 'AbortError')).code, 20);
    },
    async 'toError gets the thrown value, in each of the attempt family'() {
      const fail = (value) => {
        throw value;
      };
      const toError = (thrown) => [thrown];
      const outcomes = [
        core.attempt(() => fail(1), toError),
        await core.attemptAsync(Promise.reject(1), toError),
        core.attemptFn(fail, toError)(1),
        await core.attemptAsyncFn(fail, toError)(1),
      ];
      equal(outcomes, Array(4).fill(err([1])));
    },
    async 'the async collectors keep the input order'() {
      const tasks = [() => core.okAsync(1).map(String), Promise.resolve(err('a')), err('b')];
      equal(
        [
          await core.allAsync({ one: tasks[0] }),
          (await core.gatherAsync(tasks)).error.errors,
          await core.partitionAsync(tasks, { concurrency: 1 }),
        ],
        [ok({ one: '1' }), ['a', 'b'], [['1'], ['a', 'b']]],
      );
    },
    async 'after an abort, one Cancelled stands for the tasks that never began'() {
      const controller = new AbortController();
      const tasks = [() => err('a'), () => (controller.abort('why'), ok(1)), () => ok(2), () => ok(3)];
      const [values, [first, ...rest]] = await core.partitionAsync(tasks, { signal: controller.signal });
      equal(
        [values, first, rest.map(({ kind, cause }) => [kind, cause])],
        [[1], 'a', [['Cancelled', 'why']]],
      );
    },
    async 'an AsyncResult is a promise with methods'() {
      const result = core.attemptAsync(Promise.reject(new Error('inner'))).withContext(async () => 'outer');
      equal(
        [Promise.resolve(result) === result, formatChain(await result.unwrapErr())],
        [true, 'outer: inner'],
      );
    },
  };
}
