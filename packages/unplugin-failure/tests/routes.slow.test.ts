import { setImmediate as tick } from 'node:timers/promises';
import { backtraceOf, formatChain } from 'failure-core';
import { expect, test } from 'vitest';
import { FORMS, MODES_AND_FORMS } from './forms.ts';
import { generateRoutes } from './routes.ts';
import { compile, IMPORTS, load } from './support.ts';

const SEEDS = Number(process.env.SEEDS ?? 100);

/** The rejections that nobody handled while a function ran. The runner's own listeners are set aside meanwhile. */
async function unhandledIn(run) {
  const listeners = process.listeners('unhandledRejection');
  const reasons = [];
  process
    .removeAllListeners('unhandledRejection')
    .on('unhandledRejection', ({ message }) => reasons.push(message));
  try {
    run();
    for (let turn = 0; turn < 8; turn++) await tick();
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
  return reasons;
}

async function observe(module) {
  const outcomes = [];
  for (const id of [0, 1, 2]) {
    try {
      const given = module.a(id);
      const result = await given;
      outcomes.push([
        given === module.kept.get(id),
        typeof given.context,
        result.ok ? result.value : formatChain(result.error),
      ]);
    } catch (thrown) {
      outcomes.push(thrown.message);
    }
  }
  const dropped = await unhandledIn(() => {
    for (const call of [() => module.b(12), () => module.b(22).catch(() => {})]) {
      try {
        void call();
      } catch {
        outcomes.push('threw');
      }
    }
  });
  // Calls that run at once may interleave otherwise, since the number of microtask turns may differ.
  return {
    outcomes,
    dropped,
    log: [0, 1, 2, 12, 22].map((id) => module.log.filter((line) => line.startsWith(`${id}:`))),
  };
}

const namesOf = ({ error }) => backtraceOf(error)?.frames.map((frame) => frame.function);

test.each(MODES_AND_FORMS)(
  '%s functions in any style, %s, mean the same compiled and leave a true trace',
  { timeout: 3_600_000 },
  async (mode, form) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const { source, routes, isCached } = generateRoutes(seed, mode === 'async');
      const text = FORMS[form](`${IMPORTS}\n${source}`);
      const [plain, compiled] = [load(text), load(compile(text).code)];
      expect(await observe(compiled), `seed ${seed}: ${source}`).toEqual(await observe(plain));
      if (form === 'minified') continue;

      const sides = ['a', 'b', 'a', 'b', 'b', 'a'];
      const routeOf = async (side, index) => namesOf(await compiled[side](index * 10 + 1));
      const found = [];
      // One error object has one trace, so a cached one goes to its callers in turn.
      if (isCached) for (const [index, side] of sides.entries()) found.push(await routeOf(side, index));
      else found.push(...(await Promise.all(sides.map(routeOf))));
      expect(found, `seed ${seed}: ${source}`).toEqual(sides.map((side) => routes[side].names));
    }
  },
);

test('neither a proxy in a prototype nor the own then of a promise is called', async () => {
  const { later } = load(
    compile(
      `import type { Result } from 'failure-core'; export const later = async (value): Promise<Result<void>> => value;`,
    ).code,
  );
  const calls = [];
  await later(Object.create(new Proxy({}, { get: (_, key) => void calls.push(key) })));
  await later(Object.assign(Promise.resolve(), { then: (done) => done(void calls.push('own then')) }));
  expect(calls).toEqual(['then', 'own then']);
});

test('what is no result of ours passes untouched', async () => {
  const { sync, later } = load(
    compile(`import type { Result } from 'failure-core';
      export const sync = (make): Result<void> => make(), later = async (make): Promise<Result<void>> => make();`)
      .code,
  );
  const reads = [];
  const spy = new Proxy({}, { get: (_, key) => void reads.push(key), has: (_, key) => !reads.push(key) });
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  class Query extends Promise {
    then(...handlers) {
      reads.push('query');
      return Promise.resolve(1).then(...handlers);
    }
  }
  const lookalike = { ok: false, error: new Error() };
  const values = [
    spy,
    revoked,
    lookalike,
    new Query(() => {}),
    Promise.resolve(),
    Object.create(null),
    null,
    1,
  ];
  expect(values.every((value) => sync(() => value) === value)).toBe(true);
  expect([await later(() => new Query(() => {})), reads, backtraceOf(lookalike.error)]).toEqual([
    1,
    ['query'],
    undefined,
  ]);
});
