import { equal, thrownBy } from './harness.ts';

/** What holds for both `failure-core` and `failure-core/mini`. */
export function entryChecks(core) {
  const { defineEnum, defineFail, err, formatChain, genFn, ok } = core;
  class NotFound extends defineFail('NotFound', (id) => `no user ${id}`) {}
  const Port = defineEnum('Port', { Missing: 'no port', Range: (port) => `${port} is too big` });
  return {
    'a failure is an Error with its own name, kind, message and data'() {
      const failure = new NotFound(7);
      equal(
        [failure instanceof Error, { ...failure }],
        [true, { name: 'NotFound', kind: 'NotFound', message: 'no user 7', data: 7 }],
      );
    },
    'stack can be assigned'() {
      const failure = Object.assign(new NotFound(7), { stack: 'mine' });
      equal([failure.stack, Object.keys(failure).includes('stack')], ['mine', false]);
    },
    'a failure survives structuredClone'() {
      equal(core.matchError(structuredClone(new NotFound(7).context('a')), { NotFound: (e) => e.data }), 7);
    },
    'JSON keeps native causes'() {
      const { cause } = JSON.parse(JSON.stringify(new NotFound(7, { cause: new TypeError('bad') })));
      equal(cause, { name: 'TypeError', message: 'bad' });
    },
    'unwrap panics'() {
      const panic = thrownBy(() => err(new NotFound(7)).unwrap());
      equal([panic.name, panic.message], ['Panic', 'unwrap on an Err: no user 7']);
    },
    'yield* gives values, exits early and runs finally'() {
      const log = [];
      const add = genFn(function* (a, b) {
        try {
          return (yield* a) + (yield* b);
        } finally {
          log.push('finally');
        }
      });
      equal([add(ok(1), ok(2)), add(ok(1), err('no')), log], [ok(3), err('no'), ['finally', 'finally']]);
    },
    'gen gives a body its this'() {
      const result = core.gen({ step: 2 }, function* () {
        return (yield* ok(1)) + this.step;
      });
      equal(result, ok(3));
    },
    'catchKind takes a class or an enum'() {
      const failed = err(new Port.Missing()).context('a');
      equal(
        [NotFound, Port.Range, Port.Missing, Port].map((type) => failed.catchKind(type, () => ok()).ok),
        [false, false, true, true],
      );
    },

    'an enum matches through context'() {
      const error = new Port.Range(70000).context('a').context({ id: 1 });
      equal(
        [core.matchError(error, { Range: (e) => e.data }), core.withoutContext(error).name, error.message],
        [70000, 'Port.Range', '{"id":1}'],
      );
    },
    'formatChain ends on a cycle, and escapes control characters'() {
      const ring = new Error('a\x1b');
      ring.cause = new Error('b\n', { cause: ring });
      equal([formatChain(ring), core.rootCause(ring).message], ['a\\u001b: b\\n', 'b\n']);
    },
    'a long chain is read to its end'() {
      let long = new NotFound(1);
      for (let link = 1; link < 100_000; link++) long = long.context('more');
      equal(
        [core.chain(long).length, core.findCause(long, NotFound).data, core.withoutContext(long).data],
        [100_000, 1, 1],
      );
    },
    async 'an attempt keeps an error, and makes a failure of any other thrown value'() {
      const { error } = await core.attemptAsync(Promise.reject('text'));
      equal(
        [core.attempt(() => JSON.parse('{')).error.name, core.isFail(error), error.kind, error.message],
        ['SyntaxError', true, 'Failure', 'text'],
      );
    },
    async 'an async body waits for clean-up, and keeps both errors if that fails'() {
      const { error } = await core.gen(async function* () {
        try {
          yield* err(new NotFound(7));
        } finally {
          yield* await Promise.resolve(err('second'));
        }
      });
      equal(
        [error.message, core.withoutContext(error).data, error.errors],
        ['clean-up failed', 7, ['second']],
      );
    },
    'all keeps the shape of its input'() {
      equal([core.all({ a: ok(1) }), core.all([ok(1), err('a'), err('b')])], [ok({ a: 1 }), err('a')]);
    },
  };
}
