import { describe, expect, test } from 'vitest';
import { compile, IMPORTS, load } from './support.ts';

const BODY = 'function* (n) { return 1 + (yield* n); }';
const isCompiled = (source, options) => !(compile(source, options)?.code ?? source).includes('yield*');

describe('imports', () => {
  test.each([
    `import { genFn as step } from 'failure-core'; step(${BODY});`,
    `import * as f from 'failure-node'; f.gen(${BODY}); f['fallible'](${BODY});`,
    `import { genFn } from 'failure-web'; genFn<void, [], any>((${BODY}) as any);`,
    `const { genFn: step } = require('failure-core'); step(${BODY});`,
    `const f = __importStar(require('failure-core')); (0, f.gen)(${BODY});`,
    `import f = require('failure-core'); f.gen(${BODY});`,
    `const { gen } = await import('failure-core'); gen(${BODY});`,
    `import { gen } from 'npm:failure-core@1'; gen(${BODY});`,
    `genFn!(${BODY}); import { genFn } from "failure";`,
  ])('%s is compiled', (source) => {
    expect(isCompiled(source)).toBe(true);
  });

  test.each([
    `import { gen } from 'effect'; gen(${BODY}); 'failure-core';`,
    `import { gen } from 'failure-core'; function f(gen) { gen(${BODY}); } { gen(${BODY}); let gen; }`,
    `import * as f from 'failure-core'; try {} catch (f) { f.gen(${BODY}); }`,
    `import { ok, type Result } from 'failure-core'; const other = ${BODY}; ok(1);`,
    `import { gen } from 'failure-analysis'; gen(${BODY});`,
    `this is no script`,
  ])('%s is left untouched', (source) => {
    expect(compile(source)).toBeUndefined();
  });

  test('the helpers come from the package that the file imports', () => {
    const helpersOf = (from) => compile(`import { err } from '${from}'; err(1);`).code.match(/'(.*?)'/)[1];
    expect(['failure-node', 'failure/web'].map(helpersOf)).toEqual([
      'failure-node/compiled',
      'failure/compiled',
    ]);
  });

  test.each([
    ['@app/errors', '@app/errors'],
    ['./errors.js', './src/errors.ts'],
    ['../lib', 'lib/index.ts'],
  ])('%s counts once sources has %s', (from, listed) => {
    const source = `import { genFn } from '${from}'; genFn(${BODY});`;
    expect([isCompiled(source), isCompiled(source, { sources: [listed] })]).toEqual([false, true]);
  });
});

describe('text', () => {
  const source = `${IMPORTS}\nexport const add = genFn(${BODY});\nexport const sum = add(ok(2)).value;\n`;

  test.each([
    ['a shebang', `#!/usr/bin/env node\n${source}`, /^#!.*\nimport/],
    ['a directive', `'use server'\n${source}`, /^'use server'\nimport/],
    ['a byte-order mark', `\uFEFF${source}`, /^\uFEFFimport/],
    ['CRLF', source.replaceAll('\n', '\r\n'), /\r\n$/],
    ['non-ASCII text', `const é = '日本語 🎉';${source}`, /; const é = '日本語 🎉';import/],
    ['our own prefix', `const __f_step = 1, __f__0 = 2;${source}`, /__f_{3,}step/],
  ])('a file with %s keeps it, and its lines', (_, text, kept) => {
    const { code } = compile(text, { strict: true });
    expect(code).toMatch(kept);
    expect([code.split('\n').length, load(code).sum]).toEqual([text.split('\n').length, 3]);
  });

  test.each(['app.ts', 'app.js'])('decorators stay, in %s', (file) => {
    const { code } = compile(
      `${IMPORTS} const mark = (_) => {}; @mark export class A { @mark run(n) { return gen(this, function* () { return yield* n; }); } }
      export @mark class B { @mark field = err(1); }`,
      { file },
    );
    const { A, B } = load(code);
    expect([
      new A().run(load(`${IMPORTS} export const one = ok(1);`).one).value,
      new B().field.error,
    ]).toEqual([1, 1]);
  });

  test('a file that cannot be parsed gets a warning with its place, and fails a strict build', () => {
    const text = `${IMPORTS}\n\nconst é = ;`;
    const warnings = [];
    expect(compile(text, { host: { warn: (message) => warnings.push(message) } })).toBeUndefined();
    expect(warnings).toEqual([expect.stringMatching(/^src\/app\.ts:3:11: .* could not be parsed/)]);
    expect(() => compile(text, { strict: true })).toThrow(warnings[0]);
  });

  test.each([
    `const a: ?b = 'failure';`,
    `// import { ok } from 'failure-core';\nconst a: ?b = 1;`,
    `if (a) return; 'failure-core';`,
  ])('one that does not import us never does: %s', (text) =>
    expect(compile(text, { strict: true, file: 'app.js' })).toBeUndefined(),
  );

  test('compiled code is not compiled again', () => {
    expect(compile(compile(`${source} err(1);`).code)).toBeUndefined();
  });

  test('comments beside a yield* stay, since bundlers read some', () => {
    const { code } = compile(
      `${IMPORTS} gen(async function* () { await import(/* webpackIgnore: true */ // why\n yield* a); });`,
    );
    expect(code).toMatch(/import\(\/\* webpackIgnore: true \*\/ +\/\* why \*\//);
  });

  test('what a test runner hoists, and a function that may be sent as text, get no helper', () => {
    const text = `${IMPORTS} vi.hoisted(() => err(1)); jest.mock('a', () => ({ f: () => err(1) }));
      const title = () => document.title.trim(); function inPage(node) { return node.getAttribute('id'); }`;
    expect(compile(text)).toBeUndefined();
  });

  test.each([
    `function gcd(a, b) { return b ? gcd(b, a % b) : a; }`,
    `declare const app: { state(): number }; const probe = () => app.state();`,
    `function scrape() { const api = { a: () => 1, b() { return this.a(); } }; return api.b(); }`,
    `page.evaluate(() => fetch('/').then((reply) => (reply.ok ? reply : Promise.reject(new Error()))));`,
    `import { vi } from 'vitest'; function spy() { return make(); } function make() { return err(vi.fn()); } vi.hoisted(() => spy());`,
  ])('nor does %s', (text) => {
    expect(compile(IMPORTS + text)).toBeUndefined();
  });

  test("a method's this comes from outside, so the method is traced", () => {
    expect(compile(`${IMPORTS} class A { run() { return this.load(); } }`).code).toContain('__f_back(');
  });

  test('no code comes between a decorator or a hint and what it belongs to, or before a pragma', () => {
    const compiled = (text) => compile(`${text}\n${IMPORTS}`).code;
    expect(compiled('@mark\nexport class A { run() { return err(1); } }')).toMatch(/; @mark\nexport class/);
    expect(compiled('/** @jsx h */\n/* c8 ignore next */\nerr(1);')).toMatch(
      /^\/\*\* @jsx h \*\/\nimport .*; \/\* c8/,
    );
    expect(
      compiled('function f() {\n/* istanbul ignore if */\nif (a) b();\nconst r = err(1); return r; }'),
    ).toContain('*/\nif (a)');
  });

  test('an import of failure-node stays in use just where the call was, so a framework can still strip both', () => {
    const { code } = compile(`import { genFn } from 'failure-node'; const read = genFn(function* () {});`);
    expect([code.endsWith(', void genFn);'), code.includes("import 'failure-node'")]).toEqual([true, false]);
  });

  test('the output of a plain body', () => {
    const text = `import { genFn } from 'failure-core';
const total = genFn(function* (id: number) {
  const user = yield* load(id);
  return user.count;
});`;
    expect(compile(text, { trace: false }).code.split('\n').slice(1).join('\n')).toMatchInlineSnapshot(`
      "const total = __f_define(function (id: number) { let __f_0; 
        __f_0 = (__f_step((load(id)))); if (!__f_0.ok) return __f_0; __f_0 = __f_0.value; const user = __f_0; 
        { return __f_finish((user.count)); }
      ; return __f_finish(); });"
    `);
  });

  test('each operand stays on its line', () => {
    const text = `${IMPORTS} genFn(function* (
      a: First,
    ) {
      const {
        b,
      } = yield* second(
        third(),
      );
      return {
        c: fourth(),
        d: yield* fifth(),
        e: sixth(),
      };
    }); seventh();`;
    const linesIn = (code) =>
      ['First', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh'].map((word) =>
        code.split('\n').findIndex((line) => line.includes(word)),
      );
    expect(linesIn(compile(text).code)).toEqual(linesIn(text));
  });
});

describe('a compiled function', () => {
  const run = (text) => load(compile(IMPORTS + text, { strict: true }).code);

  test('keeps its length, its this and its arguments, and passes on the very Err', () => {
    const { facts } = run(`const failed = err(1);
      const f = genFn(function* (a, b) { return [this, arguments.length, yield* a]; });
      export const facts = [f.length, f.call('self', ok(1), 2, 3).value, f(failed) === failed];`);
    expect(facts).toEqual([0, ['self', 3, 1], true]);
  });

  test('has no name, even if its generator has one', () => {
    const { f } = run(`export const f = genFn(function* load(a) { return a; });`);
    expect([f.name, f.length, f(1).value]).toEqual(['', 0, 1]);
  });

  test.each([
    ['[low < (yield* ok(2)), 9 > (low + 1) * 2]', [true, true]],
    ['typeof(yield*ok(1))', 'number'],
    ['low+ +(yield*ok(1))', 2],
    ['"a"in(yield*ok({a:1}))', true],
    ['(()=>{var a=a;return err(a).ok})()', false],
  ])('gives %s its value', (expression, value) => {
    expect(
      run(`export const { value } = gen(function*(){const low=1;return(${expression})});`).value,
    ).toEqual(value);
  });

  test("throws a parameter's error at the call, and rejects for that of an async body", async () => {
    const { f } = run(`export const f = genFn(async function* ({ a }) { yield* a; });`);
    expect(() => f()).toThrow(TypeError);
    await expect(f({ a: Promise.resolve({ ok: true }) })).rejects.toThrow(/iterable/);
  });

  test('takes the results of another copy of the package', async () => {
    const other = await import('../../failure-core/src/index.ts');
    const { sync, later } = run(`export const sync = genFn(function* (r) { return yield* r; });
      export const later = genFn(async function* (r) { return yield* r.context('a'); });`);
    const outcomes = [
      sync(other.ok(1)),
      sync(other.err(2)),
      await later(other.okAsync(3)),
      await later(other.errAsync(4)),
    ];
    expect(outcomes.map((one) => (one.ok ? one.value : other.rootCause(one.error)))).toEqual([1, 2, 3, 4]);
  });
});

describe('a body that cannot be compiled faithfully', () => {
  test.each([
    ['function* () { try {} finally { yield* a; } }', 'it uses yield* inside finally'],
    ['function* () { const { b = yield* a } = c; }', 'it uses yield* inside a destructuring pattern'],
    ['function* () { switch (b) { case yield* a: } }', 'it uses yield* in a case label'],
    ['function* () { class B extends (yield* a) {} }', 'it uses yield* in the definition of a class or enum'],
    ['function* () { for (b[yield* a] of c); }', 'it uses yield* in the variable of a for…in or for…of loop'],
    ['function* () { (b?.c)(yield* a); }', 'it uses yield* in a call to a parenthesised optional chain'],
    ['function* () { yield* a; yield a; }', 'it uses yield without *. Write yield* instead.'],
    ['function* self() { yield* self(); }', 'it refers to itself as self'],
    ['function* (a) { var a; yield* a; }', 'it redeclares its parameter a'],
    ['function* () { eval(yield* a); }', 'it uses eval, with or new.target'],
    ['function* () { return () => new.target; }', 'it uses eval, with or new.target'],
    ['function* () { require(yield* a); }', 'it uses yield* in a require call'],
    [
      'function* (a) { for (const a of yield* a.b); }',
      "it uses yield* in a loop header that refers to the loop's own variable",
    ],
    [
      'function* () { let A; <A b={yield* (A = a)} />; }',
      'it uses yield* in a JSX element whose tag or key may change',
    ],
    [
      'function* () { <a.B>{yield* a}</a.B>; }',
      'it uses yield* in a JSX element whose tag or key may change',
    ],
    ['wrap(function* () { yield* a; })', 'it is not a function* written directly inside genFn()'],
  ])('%s stays a generator, and fails a strict build', (body, reason) => {
    const source = `${IMPORTS}\ngenFn(${body});`;
    const file = 'app.tsx';
    expect(compile(source, { file })?.code ?? source).toContain('function*');
    expect(() => compile(source, { file, strict: true })).toThrow(
      `unplugin-failure cannot compile this generator, because ${reason}`,
    );
    expect(() => compile(source, { file, strict: true })).toThrow(/^app\.tsx:2:\d+: /);
  });
});

test.each(['item', 'item!', 'item as object'])(
  'a template turns %s into text before a later step',
  (part) => {
    const { code } =
      compile(`${IMPORTS} export const log = []; const item = { toString: () => log.push('text') };
    gen(function* () { return \`\${${part}}\${yield* ok(log.push('step'))}\`; });`);
    expect(load(code).log).toEqual(['text', 'step']);
  },
);

test('a closure that only reads a variable keeps its text, unless that is clearly a result', () => {
  const closureOf = (start) =>
    /read = (.*);/.exec(
      compile(`${IMPORTS} import { load } from './load.js';
        export function watch() {
          let latest = ${start};
          const read = () => latest;
          return [read];
        }`).code,
    )[1];
  expect(closureOf('load(), other = err(1)')).toBe('() => latest');
  expect(closureOf('err(1)')).toContain('__f_back');
});
