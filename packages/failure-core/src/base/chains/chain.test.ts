import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as core from '../../index.ts';

const {
  AggregateFail,
  causes,
  chain,
  Context,
  defineEnum,
  defineFail,
  downcastRef,
  Failure,
  findCause,
  rootCause,
} = core;

class NotFound extends defineFail('NotFound', (id) => `no user ${id}`) {}
class Wrapper extends defineFail('Wrapper', 'wrapper') {}

describe('chain, causes and rootCause', () => {
  test('treat failures, native errors and other values alike', () => {
    const native = new Error('native', { cause: 'text' });
    const failure = new Wrapper({ cause: native });
    expect(chain(failure)).toEqual([failure, native, 'text']);
    expect(causes(failure)).toEqual([native, 'text']);
    expect(rootCause(failure)).toBe('text');
    expect([chain(undefined), causes(5), rootCause(null)]).toEqual([[undefined], [], null]);
  });

  test('take a falsy cause for a link, and null for none', () => {
    expect(causes(new Error('a', { cause: 0 }))).toEqual([0]);
    expect(causes(new Error('a', { cause: null }))).toEqual([]);
  });

  test('give each link of a cycle once', () => {
    const [a, b, c] = [new Error('a'), new Error('b'), new Error('c')];
    [a.cause, b.cause, c.cause] = [b, c, Failure.from(b)];
    expect(chain(a).map((link) => link.message)).toEqual(['a', 'b', 'c']);
    expect(rootCause(a)).toBe(c);
  });

  test('follow a legacy cause() method', () => {
    const inner = new Error('inner');
    const legacy = Object.assign(new Error('outer'), {
      inner,
      cause() {
        return this.inner;
      },
    });
    expect(rootCause(legacy)).toBe(inner);
  });

  test('end on a getter that invents causes', () => {
    class Endless {
      get cause() {
        return new Endless();
      }
    }
    expect(chain(new Endless())).toHaveLength(1e6);
  });
});

describe('downcastRef', () => {
  const inner = new NotFound(1);

  test('looks through any context and Failure', () => {
    expect(downcastRef(Failure.from(Failure.from(inner).context('a').context('b')), NotFound)).toBe(inner);
  });

  test('tries the value of a context before its cause', () => {
    const value = new NotFound(2);
    expect(downcastRef(inner.context(value), NotFound)).toBe(value);
    expect(downcastRef(inner.context(new Wrapper()), NotFound)).toBe(inner);
  });

  test('does not look at other causes', () => {
    expect(downcastRef(new Wrapper({ cause: inner }), NotFound)).toBeUndefined();
  });

  test('takes an enum, or Context itself', () => {
    const Port = defineEnum('Port', { Missing: 'none' });
    const context = new Port.Missing().context('a');
    expect(downcastRef(context, Port)).toBe(context.cause);
    expect(downcastRef(context, Context)).toBe(context);
  });
});

describe('findCause', () => {
  const [first, second] = [new NotFound(1), new NotFound(2)];
  const tree = new Wrapper({ cause: new AggregateFail([new AggregateError([first.context('a')]), second]) });

  test('finds the first match in the order of the report', () => {
    expect(findCause(tree, NotFound)).toBe(first);
    expect(findCause(tree, (link) => link.data === 2)).toBe(second);
    expect(findCause(tree, RangeError)).toBeUndefined();
    expect(findCause(new Context(second), NotFound)).toBe(second);
  });

  test('tells classes from predicates', () => {
    function Legacy() {}
    Legacy.prototype = Object.create(Error.prototype);
    class NotAnError {}
    const [legacy, other] = [new Legacy(), new NotAnError()];
    legacy.cause = other;
    const outer = { cause: legacy };
    expect([findCause(outer, Legacy), findCause(outer, Error), findCause(outer, NotAnError)]).toEqual([
      legacy,
      legacy,
      other,
    ]);
    const { classify } = {
      classify(link) {
        return link === other;
      },
    };
    expect(findCause(outer, classify)).toBe(other);
    expect(
      findCause(outer, function (link) {
        return link === other;
      }),
    ).toBe(other);
  });
});

const readers = [
  chain,
  causes,
  rootCause,
  core.backtraceOf,
  core.formatChain,
  core.report,
  core.isFail,
  core.isResult,
  Failure.from,
  (error) => downcastRef(error, NotFound),
  (error) => findCause(error, NotFound),
  (error) => core.matchError(error, { _: () => 0 }),
  (error) => JSON.stringify(new Wrapper({ cause: error })),
  (error) => Failure.from(error).stack,
  (error) => core.err(error).context(error).catchKind('NotFound', core.ok),
];

describe('every reader', () => {
  const thrower = () => {
    throw new Error('trap');
  };
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const keys = ['name', 'message', 'cause', 'kind', 'data', 'errors', 'stack', 'backtrace', 'toString'];
  const hostile = [
    revoked.proxy,
    new Proxy({}, new Proxy({}, { get: () => thrower })),
    Object.defineProperties({}, Object.fromEntries(keys.map((key) => [key, { get: thrower }]))),
    Object.create(null),
    Symbol('thrown'),
    { cause: thrower },
    { errors: new Array(3) },
    { kind: 'Context', data: Symbol(), backtrace: { isEmpty: false } },
  ];

  test('takes arbitrary thrown values without throwing', () => {
    const anything = fc.anything({
      withBigInt: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    // Recipes and not values, since fast-check itself cannot look at a revoked proxy.
    const { recipe } = fc.letrec((tie) => ({
      recipe: fc.oneof(
        { depthSize: 'medium', maxDepth: 3 },
        anything.map((value) => () => value),
        fc.nat(hostile.length - 1).map((index) => () => hostile[index]),
        fc
          .array(fc.tuple(fc.constantFrom(...keys), tie('recipe')), { maxLength: 4 })
          .map((fields) => () => Object.fromEntries(fields.map(([key, make]) => [key, make()]))),
        tie('recipe').map((make) => () => new Error('native', { cause: make() })),
      ),
    }));
    fc.assert(
      fc.property(recipe, (make) => {
        const value = make();
        for (const reader of readers) reader(value);
        expect(core.formatChain(value)).not.toMatch(/\p{Cc}/u);
        expect(Object.is(chain(value).at(-1), rootCause(value))).toBe(true);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('ends on a ring of contexts', () => {
    const ring = new Context('a');
    ring.cause = ring.context('b');
    for (const reader of readers) reader(ring);
    expect(core.formatChain(ring)).toBe('a: b');
  });

  test('copes with 100,000 links', () => {
    const root = new NotFound(1);
    let error = root;
    for (let link = 1; link < 100_000; link++) error = error.context(`step ${link}`);
    expect(chain(error)).toHaveLength(100_000);
    expect([rootCause(error), downcastRef(error, NotFound), findCause(error, NotFound)]).toEqual([
      root,
      root,
      root,
    ]);
    expect(core.matchError(error, { NotFound: () => 'found' })).toBe('found');
    expect(core.backtraceOf(error)).toBeUndefined();
    expect(core.formatChain(error).endsWith('step 1: no user 1')).toBe(true);
    expect(core.report(error).endsWith('\n99998: no user 1')).toBe(true);
  });

  test('knows an error from another realm', () => {
    const foreign = runInNewContext('new TypeError("far", { cause: new Error("away") })');
    expect(core.formatChain(foreign)).toBe('far: away');
    expect(core.bail(foreign).error).toBe(foreign);
  });
});

test.each([1, 99, 100, 101, 250])('a cycle of %d links gives each once, and tests each once', (length) => {
  const links = Array.from({ length }, (_, index) => new Error(`link ${index}`));
  links.forEach((link, index) => (link.cause = links[(index + 1) % length]));
  expect(chain(links[0]).map(({ message }) => message)).toEqual(links.map(({ message }) => message));
  let tested = 0;
  findCause(links[0], () => void tested++);
  expect(tested).toBe(length);
});
