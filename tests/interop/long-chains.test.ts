import { executables } from 'failure-runtimes';
import { expect, test } from 'vitest';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

// The young generation is large enough that nothing is collected, so the heap's growth is all that was allocated.
const FLAGS = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256', '--no-opt'];

const { write } = scratch();
const program = write(
  'memory.mjs',
  `import { deserialize, serialize } from 'failure-compat';
  import { chain, errMsg } from 'failure-core';
  function roundTrip(links) {
    let error = errMsg('root');
    for (let n = 1; n < links; n++) error = error.context('step ' + n);
    gc();
    const before = process.memoryUsage().heapUsed;
    const back = deserialize(JSON.parse(JSON.stringify(serialize(error)))).unwrap();
    return { bytes: process.memoryUsage().heapUsed - before, links: chain(back).length };
  }
  roundTrip(1000);
  console.log(JSON.stringify([roundTrip(1000), roundTrip(10000)]));`,
);

test('a round trip through JSON allocates in proportion to the length of the chain', async () => {
  const [short, long] = JSON.parse(await output([executables.node, ...FLAGS, program]));
  expect([short.links, long.links]).toEqual([1000, 10_000]);
  expect(long.bytes / short.bytes).toBeGreaterThan(7);
  expect(long.bytes / short.bytes).toBeLessThan(13);
});

test('20 MB of bytes go there and back within a heap of 256 MB', async () => {
  const source = `import { ok } from 'failure-core'; import { deserializeResult, serializeResult } from 'failure-compat';
    const { value } = deserializeResult(JSON.parse(JSON.stringify(serializeResult(ok(new Uint8Array(2e7).fill(200))))));
    console.log(value.length, value.at(-1));`;
  const command = [executables.node, '--max-old-space-size=256', write('bytes.mjs', source)];
  expect(await output(command)).toBe('20000000 200\n');
});
