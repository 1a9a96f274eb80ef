import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { releases } from '../released/releases.ts';
import { bundle } from '../support/bundle.ts';
import { output, run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import {
  BACKTRACES,
  compilers,
  expectFailure,
  FAILING_BODY,
  failingModule,
  pack,
  PACKAGES,
  tool,
} from './consumer.ts';

const { dir, write } = scratch(tmpdir());
const { node, deno, bun } = executables;
const here = { cwd: dir, env: BACKTRACES };
let tarballs;

beforeAll(async () => {
  tarballs = await pack(join(dir, 'tarballs'));
  write('package.json', '{ "private": true }');
  // Offline, so that a look into the registry would be an error.
  await output(['npm', 'install', '--offline', '--no-audit', ...tarballs], here);
  write('main.mjs', failingModule('failure-node', 'failure-compat'));
  write(
    'main.cjs',
    `const node = require('failure-node'), compat = require('failure-compat'); ${FAILING_BODY}`,
  );
});

describe.each(PACKAGES)('%s', (name) => {
  const installed = join(dir, 'node_modules', name);

  test('passes publint', async () => {
    expect(
      (await publint({ pkgDir: installed, pack: false, level: 'warning', strict: true })).messages,
    ).toEqual([]);
  });

  test('passes arethetypeswrong', async () => {
    const tarball = tarballs.find((path) => path.includes(name));
    expect(await output([tool('.bin/attw'), '--no-definitely-typed', tarball])).toContain(
      'No problems found',
    );
  });

  test('has a licence, a README and source maps, and no dependencies', () => {
    const missing = ['LICENSE', 'README.md', 'dist/index.js.map', 'dist/index.cjs.map'].filter(
      (file) => !existsSync(join(installed, file)),
    );
    expect(missing).toEqual([]);
    expect(JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')).dependencies).toBeUndefined();
  });

  test('keeps its effects in a bundle: the hook for JSON, and capture if it is a platform', () => {
    const code = bundle('', {
      stdin: { contents: `import '${name}';`, resolveDir: dir },
      minify: true,
      logLevel: 'silent',
    });
    expect([code.includes('[circular]'), code.includes('FAILURE_BACKTRACE')]).toEqual([
      true,
      /node|web/.test(name),
    ]);
  });
});

describe('the installed core', () => {
  const installed = join(dir, 'node_modules/failure-core');
  const filesOf = () => readdirSync(installed, { recursive: true }).map((name) => join(installed, name));

  test('takes at most 700 kB', () => {
    const files = filesOf().map((file) => statSync(file));
    expect(files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)).toBeLessThanOrEqual(
      700_000,
    );
  });

  test('has each source file that its maps name, either beside them or in them', () => {
    const sources = filesOf()
      .filter((file) => file.endsWith('.map'))
      .flatMap((map) => {
        const { sources, sourcesContent } = JSON.parse(readFileSync(map, 'utf8'));
        return sources.map((source, index) => [join(map, '..', source), sourcesContent[index]]);
      });
    expect(sources).toContainEqual([join(installed, 'src/base/results/result.ts'), null]);
    expect(sources.filter(([path, content]) => existsSync(path) === Boolean(content))).toEqual([]);
  });

  test.each([
    ['mjs', `import { ok } from 'failure-core';`],
    ['cjs', `const { ok } = require('failure-core');`],
  ])('maps a frame of its %s build to the line of its source', async (extension, load) => {
    const program = write(`mapped.${extension}`, `${load} ok().map(() => console.log(new Error().stack));`);
    const stack = await output(
      [node, '--enable-source-maps', '--no-experimental-require-module', program],
      here,
    );
    const [, file, line] = /\((.*result\.ts):(\d+):/.exec(stack);
    expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain('change(this.value)');
  });

  test('keeps its frames out of a backtrace when source maps are on', async () => {
    const source = `import { bail, ok } from 'failure-node';
      console.log(ok().andThen(() => bail('no')).error.backtrace.frames.map(({ file }) => file).join());`;
    const files = await output([node, '--enable-source-maps', write('hidden.mjs', source)], here);
    expect(files).toMatch(/^[^,]*hidden\.mjs,[^,]*hidden\.mjs\n$/);
  });
});

test.each([
  ['import', [node, 'main.mjs']],
  ['require', [node, 'main.cjs']],
  ['require, where Node cannot require ESM', [node, '--no-experimental-require-module', 'main.cjs']],
  ['Deno', [deno, 'run', '--allow-env', 'main.mjs']],
  ['Bun', [bun, '--no-install', 'main.mjs']],
])('a program fails with context and a backtrace, by %s', async (_, command) => {
  expectFailure(await run(command, here));
});

test.each([[node], [bun, '--no-install']])(
  'import and require give the same classes on %s',
  async (...command) => {
    const source = `import { createRequire } from 'node:module'; import { Fail } from 'failure-core';
    const require = createRequire(import.meta.url);
    console.log(['failure-core', 'failure-node', 'failure-web'].every((name) => require(name).Fail === Fail));`;
    expect(await output([...command, write('same.mjs', source)], here)).toBe('true\n');
  },
);

const MINI = ['core', 'compat', 'web'];
test.each([
  ['import', [node], 'mjs', (name) => `import * as ${name} from 'failure-${name}/mini';`],
  [
    'require',
    [node, '--no-experimental-require-module'],
    'cjs',
    (name) => `const ${name} = require('failure-${name}/mini');`,
  ],
])('the mini entries load by %s', async (_, command, extension, load) => {
  const body = `const { error } = web.err('b').context('a'); console.log(compat.toLog(error).message, error instanceof core.Fail);`;
  expect(await output([...command, write(`mini.${extension}`, MINI.map(load).join('') + body)], here)).toBe(
    'a: b true\n',
  );
});

test("works under Jest's default CommonJS set-up", async () => {
  write(
    'jest/main.test.js',
    `const { backtraceOf, defineFail, err, ok, report } = require('failure-node');
    const { toError } = require('failure-compat');
    class NotFound extends defineFail('NotFound', () => 'not found') {}
    test('reports', function findUser() {
      const { error } = err(new NotFound(1)).context('outer');
      expect(report(error)).toMatch(/^outer\\n\\nCaused by:\\n {4}0: not found\\n\\nBacktrace:/);
      expect(backtraceOf(error).frames[0]).toMatchObject({ file: __filename, line: 5 });
      expect(toError(error).cause.data).toBe(1);
    });
    test('compares', () => {
      expect(ok(1)).not.toEqual(ok(2));
      expect(err(1)).not.toEqual(err(2));
      expect(err(new NotFound(1))).toEqual(err(new NotFound(1)));
      expect(() => err(new NotFound(1)).orThrow()).toThrow(NotFound);
      // Jest looks at no more of an error than its name, message and cause.
      expect(new NotFound(1)).toEqual(new NotFound(2));
    });`,
  );
  const { code, stderr } = await run([node, tool('jest/bin/jest.js'), '--no-cache'], here);
  expect(stderr).toMatch(/Tests: +2 passed, 2 total/);
  expect(code).toBe(0);
});

describe('types', () => {
  const sample = (name) => readFileSync(new URL(`samples/${name}.ts`, import.meta.url), 'utf8');

  function compile(tsc, files, options) {
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      lib: ['es2022', 'dom'],
      types: [],
      module: 'nodenext',
      rootDir: '.',
      outDir: 'out',
      ...options,
    };
    const project = write('tsconfig.check.json', JSON.stringify({ compilerOptions, files }));
    return run([node, tsc, '-p', project], here);
  }

  const check = async (...args) => expect(await compile(...args)).toMatchObject({ code: 0, stdout: '' });

  beforeAll(() => {
    for (const extension of ['mts', 'cts']) write(`library.${extension}`, sample('library'));
    for (const name of ['isolated', 'generic', 'timing', 'http', 'statuses', 'thenables'])
      write(`${name}.mts`, sample(name));
    for (const extension of ['mts', 'cts']) write(`mixed.${extension}`, sample('mixed'));
    write('app.mts', sample('app').replace('./library.ts', './library.mjs'));
    write('app-of-cjs.mts', sample('app').replace('./library.ts', './library.cjs'));
    cpSync(join(dir, 'node_modules/failure-core/dist'), join(dir, 'copy'), { recursive: true });
    write(
      'copies.mts',
      `import type { AsyncResult, Result } from 'failure-core';
      import type * as copy from './copy/index.cjs';
      export const now = (result: copy.Result<number>): Result<number> => result;
      export const later = (result: copy.AsyncResult<number>): AsyncResult<number> => result;`,
    );
    write('node.mts', `export * from 'failure-node';`);
  });

  describe.each(compilers)('TypeScript %s', (version, tsc) => {
    test('checks an application, and emits the declarations of a library, under nodenext', async () => {
      await check(tsc, ['app.mts', 'app-of-cjs.mts', 'node.mts', 'generic.mts', 'mixed.mts', 'mixed.cts'], {
        declaration: true,
      });
      for (const file of ['library.d.mts', 'library.d.cts']) {
        expect(readFileSync(join(dir, 'out', file), 'utf8')).not.toMatch(/node_modules|\bany\b/);
      }
      expect(readFileSync(join(dir, 'out/generic.d.mts'), 'utf8')).not.toMatch(/node_modules|elided/);
      await check(tsc, ['out/generic.d.mts'], { noEmit: true });
    });

    test('does the same under bundler', async () => {
      await check(tsc, ['app.mts', 'node.mts', 'mixed.mts'], {
        module: 'esnext',
        moduleResolution: 'bundler',
        declaration: true,
      });
    });

    test('types retry, time-outs and errors over HTTP', async () => {
      await check(tsc, ['timing.mts', 'http.mts', 'statuses.mts'], { noEmit: true });
    });

    test("types Workers' RPC promises and other thenables", async () => {
      const files = ['thenables.mts', tool('@cloudflare/workers-types/index.d.ts')];
      await check(tsc, files, { lib: ['esnext'], noEmit: true, skipLibCheck: true });
    });

    test('accepts the results of another copy of the core', async () => {
      await check(tsc, ['copies.mts'], { noEmit: true, skipLibCheck: true });
    });

    test.each(releases)(
      'the programs written against $commit check and run',
      async ({ commit, programs }) => {
        const files = programs.map(({ name, source }) => write(`${commit}/${name}.mts`, source));
        await check(tsc, files, { declaration: true });
        for (const { name, expected } of programs) {
          expect(await output([node, `out/${commit}/${name}.mjs`], { cwd: dir }), name).toBe(expected);
        }
      },
    );

    // The option came with 5.5.
    if (version === '5.4') return;
    test('passes a hand-written failure under isolatedDeclarations', async () => {
      await check(tsc, ['isolated.mts'], { declaration: true, isolatedDeclarations: true });
    });
  });

  test('the core needs no ambient types', async () => {
    await check(compilers[1][1], ['library.mts'], { lib: ['es2022'] });
  });

  test.each(['@cloudflare/workers-types', 'bun-types'])(
    'the declarations check with only %s',
    async (types) => {
      const { stdout, stderr } = await compile(compilers[1][1], ['app.mts', tool(`${types}/index.d.ts`)], {
        lib: ['esnext'],
        listFiles: true,
      });
      // bun-types has errors of its own beside the @types/node of Node 20. skipLibCheck would hide ours too.
      const errors = stdout
        .split('\n')
        .filter((line) => line.includes('error TS') && !/^\S*\/(bun-types|@types\/node)\//.test(line));
      expect([errors, stderr, stdout.includes('failure-web/dist/index.d.cts')]).toEqual([[], '', true]);
    },
  );

  test('the declarations pass deno check', async () => {
    const app = write('app-for-deno.mts', sample('app').replace('./library.ts', './library.mts'));
    expect(await run([deno, 'check', app], here)).toMatchObject({ code: 0 });
  });
});
