// What our types cost the compiler, on the built declarations and without skipLibCheck.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { compilers } from './consumer.ts';

const { dir, write } = scratch();
const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

function compile(tsc, name, source, ...flags) {
  const compilerOptions = {
    strict: true,
    lib: ['es2022'],
    types: [],
    module: 'nodenext',
    declaration: true,
    rootDir: '.',
    outDir: 'out',
  };
  const project = write(
    'tsconfig.json',
    JSON.stringify({ compilerOptions, files: [write(`${name}.mts`, source)] }),
  );
  return output([executables.node, tsc, '-p', project, ...flags]);
}

/** Each layer calls the one below twice, under different context, and adds an error of its own. */
const GRAPH = `import { defineFail, err, genFn, type InContext, matchError, ok, type Result } from 'failure-core';
  export class Foreign extends defineFail('Foreign', 'foreign') {}
  ${lines(15, (n) => `export class E${n} extends defineFail('E${n}', (id: number) => 'e' + id) {}`)}
  export type Errors0 = E0;
  export const layer0 = (id: number): Result<number, InContext<Errors0>> => (id ? ok(id) : err(new E0(id)));
  ${lines(14, (below) => {
    const n = below + 1;
    return `export type Errors${n} = Errors${below} | E${n};
      export const layer${n}: (id: number) => Result<number, InContext<Errors${n}>> = genFn(function* (id: number) {
        if (id === ${n}) return yield* err(new E${n}(id));
        return (yield* layer${below}(id).context('first')) + (yield* layer${below}(id).context({ id }));
      });`;
  })}
  export const id: number = matchError(layer14(1).unwrapErr(), { ${lines(15, (n) => `E${n}: (e) => e.data,`)} });
  // @ts-expect-error the last layer's error has no handler
  matchError(layer14(1).unwrapErr(), { ${lines(14, (n) => `E${n}: (e) => e.data,`).replaceAll('\n', ' ')} });
  ${lines(
    10,
    (depth) => `// @ts-expect-error it is not declared
    export const foreign${depth}: Result<number, InContext<Errors14>> = err(new Foreign())${".context('a')".repeat(depth)};
    export const own${depth}: Result<number, InContext<Errors14>> = err(new E3(1))${".context('a')".repeat(depth)};`,
  )}`;

/** A nested chain of six steps, whose last value has a type as costly as one that is computed from a GraphQL schema. */
const CHAIN = `import { type AsyncResult, attemptAsyncFn, type ErrorOf, type Result, type ValueOf } from 'failure-core';
  type Pair<T> = [T, T];
  type Large = ${'Pair<'.repeat(18)}{ id: number }${'>'.repeat(18)};
  declare function step(id: number): AsyncResult<number, RangeError>;
  declare function last(): AsyncResult<{ large: 1 } & Large, TypeError>;
  const chained = step(0).andThen((id) =>
    step(id).andThen(step).andThen(step).andThen((next) => step(next)).tap(attemptAsyncFn(String)).andThen(step).andThen(() => last()),
  );
  export const large: Promise<1> = chained.map((value) => value.large).unwrap();
  // @ts-expect-error the value is not any
  export const wrong: Promise<2> = chained.map((value) => value.large).unwrap();

  export const generic = <N extends Result<unknown, unknown> | AsyncResult<unknown, unknown>>(
    next: () => N,
  ): AsyncResult<ValueOf<Awaited<N>>, RangeError | ErrorOf<Awaited<N>>> => step(1).andThen(next);`;

describe.each(compilers)('TypeScript %s', (_, tsc) => {
  test('checks a nested chain of six steps over a large type', async () => {
    expect(await compile(tsc, 'chain', CHAIN)).toBe('');
  });

  test('checks 14 layers of declared errors, and emits under 50 KB for them', async () => {
    await compile(tsc, 'graph', GRAPH);
    const { length } = readFileSync(join(dir, 'out/graph.d.mts'));
    process.stdout.write(`types: 14 layers emit ${length} bytes\n`);
    expect(length).toBeLessThan(50_000);
  });
});

test("a program needs under half of neverthrow's instantiations", async () => {
  const count = async (name, imports, define, body) => {
    const source = `import { err, ok, type Result, ${imports} } from '${name}';
      ${lines(
        100,
        (n) => `${define(n)}
        const step${n} = (id: number): Result<{ id${n}: number }, E${n}> => (id ? ok({ id${n}: id }) : err(new E${n}()));
        export const chain${n} = (id: number) => step${n}(id).andThen(({ id${n} }) => step0(id${n})).map(({ id0 }) => id0).unwrapOr(0);
        export const run${n} = ${body(`[yield* step${n}(id), yield* step0(id), yield* step${n >> 1}(id)]`)};`,
      )}`;
    const text = await compile(compilers[1][1], name, source, '--extendedDiagnostics', '--skipLibCheck');
    return Number(/Instantiations: +(\d+)/.exec(text)[1]);
  };
  const ours = await count(
    'failure-core',
    'defineFail, genFn',
    (n) => `export class E${n} extends defineFail('E${n}', 'e') {}`,
    (steps) => `genFn(function* (id: number) { return ${steps}; })`,
  );
  const theirs = await count(
    'neverthrow',
    'safeTry',
    (n) => `export class E${n} extends Error { readonly kind = 'E${n}'; }`,
    (steps) => `(id: number) => safeTry(function* () { return ok(${steps}); })`,
  );
  process.stdout.write(`types: ${ours} instantiations, against neverthrow's ${theirs}\n`);
  expect(ours).toBeLessThan(theirs / 2);
});
