import { equal, thrownBy } from './harness.ts';

/** What holds for both `failure-core` and `failure-core/mini`. `options` are those of each failure class. */
export function entryChecks(core, options) {
  const { defineEnum, defineFail, err, formatChain, genFn, ok } = core;
  class NotFound extends defineFail('NotFound', (id) => `no user ${id}`, options) {}
  const Port = defineEnum('Port', { Missing: 'no port', Range: (port) => `${port} is too big` }, options);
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
      const clone = structuredClone(new NotFound(7).context('a'));
      // This is the one difference: of a native error, the engine clones no field of ours.
      if (options.native) equal([clone instanceof Error, clone.message], [true, 'a']);
      else equal(core.matchError(clone, { NotFound: (e) => e.data }), 7);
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
      const length = options.native ? 10_000 : 100_000;
      let long = new NotFound(1);
      for (let link = 1; link < length; link++) long = long.context('more');
      equal(
        [core.chain(long).length, core.findCause(long, NotFound).data, core.withoutContext(long).data],
        [length, 1, 1],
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
    'a failure is native only if its class asks for that, and so is a context over it'() {
      const errors = [new NotFound(7), new NotFound(7).context('a'), err(1).wrapErr(Port.Missing).error];
      const isNative = (error) => Error.isError?.(error) ?? structuredClone(error) instanceof Error;
      equal(errors.map(isNative), Array(3).fill(Boolean(options.native)));
    },
    'the stack of a native failure starts with its name and message, and then the caller'() {
      if (!options.native) return;
      const callers = {
        'Port.Range: 1 is too big': () => [new Port.Range(1)],
        'Port.Missing: no port': () => [err(1).wrapErr(Port.Missing).error],
        'NotFound: a': () => [err(new NotFound(7)).context('a').error],
        'TypeError: b': () => [thrownBy(() => [core.inContext('b', () => null.field)])],
      };
      for (const [header, make] of Object.entries(callers)) {
        const stack = { userCode: () => [...make()] }.userCode()[0].stack;
        // Firefox writes no header.
        const frames = stack.includes('\n    at ') ? stack.replace(`${header}\n`, '') : stack;
        const position = frames.split('\n').findIndex((line) => line.includes('userCode'));
        equal([header, position], [header, header.startsWith('TypeError') ? 3 : 1]);
      }
    },
    async 'inContext gives what its function gives, and puts a context over what it throws'() {
      const failing = () => Promise.reject(new NotFound(7));
      const rejected = await core.inContext('a', failing).catch((error) => error);
      equal(
        [
          core.inContext('a', () => 1),
          await core.inContext('a', async () => 2),
          formatChain(rejected),
          core.downcastRef(rejected, NotFound).data,
        ],
        [1, 2, 'a: no user 7', 7],
      );
    },
    async 'retry gives the first Ok or the last Err, and Cancelled once its signal aborts'() {
      const task = ({ attempt }) => (attempt < 3 ? err(attempt) : ok(attempt));
      const controller = new AbortController();
      setTimeout(() => controller.abort('why'), 5);
      const { error } = await core.retry(() => err(1), {
        tries: Infinity,
        delay: 0,
        signal: controller.signal,
      });
      equal(
        [
          await core.retry(task, { delay: 1 }),
          await core.retry(task, { delay: 1, tries: 2 }),
          error.kind,
          error.cause,
        ],
        [ok(3), err(2), 'Cancelled', 'why'],
      );
    },
    async 'timeout aborts a task that is late, and only such a task'() {
      const signals = [];
      const taking =
        (ms) =>
        ({ signal }) => (signals.push(signal), new Promise((resolve) => setTimeout(resolve, ms, ok(ms))));
      const [early, late] = [await core.timeout(2 ** 31, taking(20)), await core.timeout(1, taking(50))];
      equal(
        [early, late.error.kind, late.error.data, signals.map(({ aborted }) => aborted)],
        [ok(20), 'TimedOut', 1, [false, true]],
      );
    },
    'all keeps the shape of its input'() {
      equal([core.all({ a: ok(1) }), core.all([ok(1), err('a'), err('b')])], [ok({ a: 1 }), err('a')]);
    },
  };
}
