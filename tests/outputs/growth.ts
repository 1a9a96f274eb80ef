// Prints the work that each output does on a large input, and on one ten times as large. Work is counted, not timed:
// it is the number of function calls and loop rounds that V8's precise coverage sees in the libraries.
import { Session } from 'node:inspector/promises';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

const { AggregateFail, Context, Fail } = await import('failure-core');
const { OUTPUTS } = await import('./outputs.ts');

const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const native = (index) => new Error(`request to https://u:p${index}@h/${index} failed`);
const embedding = (cause) => new Context(`load: ${cause.message}`, { cause });

class Extended extends Fail {
  toJSON() {
    return { ...super.toJSON(), retry: false };
  }
}

const INPUTS = {
  'members that each embed a native message': (size) =>
    new AggregateFail(list(size, (index) => embedding(native(index)))),
  'members that share their data'(size) {
    const job = list(size, (id) => ({ id }));
    return new AggregateFail(list(size, (index) => new Fail('A', `at https://h/${index}?page=2`, { job })));
  },
  'plain members that share an object'(size) {
    const job = list(size, (id) => ({ id }));
    return new AggregateFail(list(size, (index) => ({ index, job })));
  },
  'members that share a chain'(size) {
    const cause = list(size, String).reduce((inner, text) => new Context(text, { cause: inner }), native(0));
    return new AggregateFail(list(size, (index) => new Context(`member ${index}`, { cause })));
  },
  'a message that joins those of its members'(size) {
    const errors = list(size, native);
    return new Context('batch', {
      cause: new AggregateError(errors, errors.map(({ message }) => message).join('\n')),
    });
  },
  'members with a toJSON of their own that share their data'(size) {
    const job = list(size, (id) => ({ id }));
    return new AggregateFail(
      list(size, (index) => new Extended('A', 'a', { job }, { cause: native(index) })),
    );
  },
  'a list of objects that share an object'(size) {
    const job = list(size, (id) => ({ id }));
    return new Context('outer', { cause: list(size, (index) => ({ index, job })) });
  },
  'a chain of failures and native errors': (size) =>
    list(size, native).reduce((cause, error) => embedding(Object.assign(error, { cause })), undefined),
};

async function work() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ranges = result
    .filter(({ url }) => url.includes('/packages/'))
    .flatMap(({ functions }) => functions.flatMap((one) => one.ranges));
  return ranges.reduce((sum, { count }) => sum + count, 0);
}

const rows = [];
for (const [input, make] of Object.entries(INPUTS)) {
  for (const [output, print] of Object.entries(OUTPUTS)) {
    const row = { input, output, work: [] };
    for (const error of [make(200), make(2000)]) {
      await work();
      await print(error);
      row.work.push(await work());
    }
    rows.push(row);
  }
}
console.log(JSON.stringify(rows));
