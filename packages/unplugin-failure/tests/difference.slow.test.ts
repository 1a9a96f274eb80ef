import { formatChain, isResult } from 'failure-core';
import { expect, test } from 'vitest';
import { FORMS, MODES_AND_FORMS } from './forms.ts';
import { generate, WORLD } from './generate.ts';
import { compile, IMPORTS, load } from './support.ts';

const SEEDS = Number(process.env.SEEDS ?? 60);

async function observe(module, failing) {
  module.reset(failing);
  let outcome;
  try {
    const given = module.body.call({ id: 7 }, 1, []);
    // An async body must stop at the same point, to let its caller go on.
    module.log.push('returned');
    const result = await given;
    const content = result.ok
      ? module.show(result.value)
      : [result.error.constructor.name, formatChain(result.error)];
    outcome = [isResult(given), typeof given.context, result.ok, content];
  } catch (thrown) {
    outcome = ['threw', formatChain(thrown)];
  }
  return { outcome, log: module.log };
}

const lineOf = (text) => text.slice(0, text.indexOf('the end')).split('\n').length;

test.each(MODES_AND_FORMS)(
  'generated %s bodies, %s, do the same compiled, with each step failing in turn',
  { timeout: 3_600_000 },
  async (mode, form) => {
    let runs = 0;
    for (let seed = 0; seed < (form === 'as written' ? Math.max(SEEDS, 150) : SEEDS); seed++) {
      const body = generate(seed, mode === 'async');
      const source = FORMS[form](IMPORTS + WORLD + body);
      // A minifier may write what has to stay a generator.
      const strict = form === 'as written';
      const { code } = compile(source, { file: 'app.tsx', strict, trace: !strict || seed % 4 > 0 });
      if (strict)
        expect([code.includes('function* (x'), lineOf(code)], body).toEqual([false, lineOf(source)]);

      const [plain, compiled] = [load(source, 'tsx'), load(code, 'tsx')];
      await observe(plain, -1);
      for (let failing = Math.min(plain.steps, 40); failing >= 0; failing--) {
        expect(await observe(compiled, failing), `seed ${seed}, step ${failing}: ${body}`).toEqual(
          await observe(plain, failing),
        );
        if (code.includes('__f_define')) runs++;
      }
    }
    expect(runs).toBeGreaterThan(SEEDS * 4);
  },
);
