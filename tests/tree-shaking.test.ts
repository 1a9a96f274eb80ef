import { expect, test } from 'vitest';
import { bundle } from './support/bundle.ts';
import { scratch } from './support/scratch.ts';

const { write } = scratch();
const numbers = Array.from({ length: 20 }, (_, index) => index);

/** Bundles one of 20 definitions, and gives the numbers of those that are in the bundle. */
function bundled(define) {
  const lines = numbers.map((n) => define(`E${n}`, `defineFail('E${n}', (id) => 'problem-${n}:' + id)`));
  const module = write('errors.ts', `import { defineFail } from 'failure-core';\n${lines.join('\n')}`);
  const code = bundle(`export { E7 } from ${JSON.stringify(module)};`, { minify: true });
  return numbers.filter((n) => code.includes(`problem-${n}:`));
}

test('of 20 pure constants, only the one that is imported is bundled', () => {
  expect(bundled((name, call) => `export const ${name} = /* @__PURE__ */ ${call};`)).toEqual([7]);
});

test('of 20 subclasses, all are bundled, as the docs warn', () => {
  expect(bundled((name, call) => `export class ${name} extends ${call} {}`)).toEqual(numbers);
});
