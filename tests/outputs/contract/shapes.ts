// Every output ends, with a bounded size, on cycles, shared objects and long chains.
import { Context, Fail } from 'failure-core/mini';
import { describe, expect, test } from 'vitest';

const top = (data, cause) => new Fail('Top', 'top', data, { cause });
/** Builds a value around an object, and points that object back at the value. */
const cyclic = (make, holder = {}) => (holder.back = make(holder));

function doubling() {
  let shared = {};
  for (let level = 0; level < 40; level++) shared = { a: shared, b: shared };
  return shared;
}

export function testShapes({ OUTPUTS, aggregateOf, erase }) {
  const SHAPES = {
    'a cycle through causes'() {
      const error = top();
      error.cause = new Error('inner', { cause: error });
      return error;
    },
    'a cycle through a plain cause': () => cyclic((job) => top(undefined, job)),
    'a cycle through members'() {
      const aggregate = aggregateOf([]);
      aggregate.errors.push(top(undefined, aggregate), aggregate);
      return aggregate.errors[0];
    },
    'a cycle through data': () => cyclic((data) => top(data)),
    'a cycle through a Map in data': () => cyclic((data) => top(new Map([[data, data]]))),
    "a cycle through a context's value": () =>
      top(
        undefined,
        cyclic((value) => new Context(value)),
      ),
    'a cycle through a Failure': () =>
      top(
        undefined,
        cyclic((thrown) => erase(thrown)),
      ),
    'a cycle through a toJSON': () => cyclic((holder) => top({ toJSON: () => ({ inner: holder.back }) })),
    'shared objects in data': () => top(doubling()),
    'shared objects in a cause': () => top(undefined, doubling()),
    "shared objects in a context's value": () => top(undefined, new Context(doubling())),
    'shared members'() {
      let shared = new Error('root');
      for (let level = 0; level < 40; level++) shared = aggregateOf([shared, shared]);
      return top(undefined, shared);
    },
    'a chain of 2,000 contexts': () =>
      top(
        undefined,
        Array.from({ length: 2000 }).reduce((cause) => new Context('on', { cause }), 'root'),
      ),
    bigints: () => top({ id: 1n }, new Context({ id: 2n }, { cause: 3n })),
  };

  describe.each(Object.entries(OUTPUTS))('%s', (output, print) => {
    for (const [shape, make] of Object.entries(SHAPES)) {
      test(`ends on ${shape}`, async () => {
        const text = await print(make());
        // Data that would expand to 2 ** 40 objects is not sent in part, so its failure counts as unlisted.
        const isTooLarge = shape === 'shared objects in data' && /^toPlain|classes$/.test(output);
        expect(text.includes('top')).toBe(!isTooLarge);
        expect(text.length).toBeLessThan(10_000_000);
      });
    }

    test('shows the bigint in the value of a context', async () => {
      expect(await print(new Context({ id: 12345n }))).toContain('12345');
    });
  });
}
