import { runInNewContext } from 'node:vm';
import { backtraceOf, formatChain } from 'failure-core';
import { expect, test } from 'vitest';
import { output } from '../../../tests/support/run.ts';
import { scratch } from '../../../tests/support/scratch.ts';
import { FORMS, MODES_AND_FORMS } from './forms.ts';
import { generateSharing } from './sharing.ts';
import { compile, IMPORTS, load } from './support.ts';

const SEEDS = Number(process.env.SEEDS ?? 100);
const SIDES = ['a', 'b', 'a', 'a', 'b', 'b'];

function seenIn(side, { error }) {
  const names = backtraceOf(error)?.frames.map((frame) => frame.function) ?? [];
  return { side, text: formatChain(error), names };
}

async function inTurn(module) {
  const seen = [];
  for (const [id, side] of SIDES.entries()) seen.push(seenIn(side, await module[side](id)));
  return seen;
}

async function atOnce(module) {
  const results = await Promise.all(SIDES.map((side, id) => module[`${side}9`](id)));
  return results.map((result, id) => seenIn(SIDES[id], result));
}

test.each(MODES_AND_FORMS)(
  '%s requests that share an error, %s, see no false frame',
  { timeout: 3_600_000 },
  async (mode, form) => {
    let withOwnFrames = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const source = generateSharing(seed, mode === 'async');
      const text = FORMS[form](`${IMPORTS}\n${source}`);
      const { code } = compile(text);
      for (const run of [inTurn, atOnce]) {
        const [plain, compiled] = [await run(load(text)), await run(load(code))];
        expect(
          compiled.map((seen) => seen.text),
          `seed ${seed}: ${source}`,
        ).toEqual(plain.map((seen) => seen.text));
        // A minifier renames the functions.
        for (const { side, names } of form === 'minified' ? [] : compiled) {
          const levels = names.filter((name) => /^[ab]\d$/.test(name));
          const own = [...new Set(levels)].filter((name) => name.startsWith(side)).sort();
          expect(
            [levels, names.includes('aside')],
            `seed ${seed}, ${run.name}, ${side}: ${source.split('const a0').pop().split('function a0').pop().slice(-900)}`,
          ).toEqual([own, false]);
          if (own.length) withOwnFrames++;
        }
      }

      // These two use nothing from outside themselves, so they must run from their text.
      const [gcd, titleOf] = ['gcd', 'titleOf'].map((name) =>
        runInNewContext(`(${load(code)[name]})`, { __name: (one) => one }),
      );
      expect([gcd(4, 6), await titleOf({ get: () => ({ ok: 1 }) })]).toEqual([2, { ok: 1 }]);
    }
    if (form !== 'minified') expect(withOwnFrames).toBeGreaterThan(SEEDS * 4);
  },
);

const { write } = scratch();

test('the heap stays flat while shared errors and promises are handed out', async () => {
  const programs = Array.from({ length: 40 }, (_, seed) => generateSharing(seed, seed % 2 > 0));
  programs.push(`const make = (config) => ({ get: (): AsyncResult<void> => config }), settled = okAsync();
    const same = (pending): AsyncResult<void> => pending;
    export const log = [], a = make(okAsync()).get, b = () => same(settled);`);
  programs.forEach((source, index) =>
    write(`${index}.mjs`, FORMS.minified(compile(`${IMPORTS}\n${source}`).code)),
  );
  const main = write(
    'main.mjs',
    `const modules = await Promise.all(Array.from({ length: ${programs.length} }, (_, index) => import('./' + index + '.mjs')));
    async function heapAfter(requests) {
      for (const { a, b, log } of modules) {
        for (let id = 0; id < requests; id++) await Promise.all([a(0), b(0)]);
        log.length = 0;
      }
      gc();
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(2000);
    console.log((await heapAfter(10_000)) - before);`,
  );
  // One step that was kept for each request of one program would take more than this.
  expect(Number(await output([process.execPath, '--expose-gc', main]))).toBeLessThan(1_000_000);
});
