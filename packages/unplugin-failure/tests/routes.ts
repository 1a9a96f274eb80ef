// Seeded programs in which an error comes back through a known row of functions, each written in another style.
import { picker } from './generate.ts';

// F is the function's name, and G the one that it calls. `id` picks the outcome at the origin.
export const SYNC = [
  'function F(id) { const r = G(id); note(id, "F"); if (!r.ok) return r; return ok(r.value); }',
  'function F(id) { const r = G(id); if (r.isErr()) return err(r.error); return r; }',
  'function F(id) { const r = G(id); if (r.isErr()) { const { error } = r; return err(error); } return r; }',
  'const F = (id) => { const r = G(id); return r.isOk() ? ok(1) : r.context("F"); };',
  'function F(id) { const r = G(id); return (r.ok && ok(1)) || r; }',
  'const F = (id) => kept.get("nothing") ?? G(id);',
  'function F(id) { const r = id < 0 ? ok() : G(id); note(id, "F"); return r; }',
  'function F(id) { const r = G(id); return r.ok ? r : err(r.error instanceof Error ? r.error : new Error()); }',
  'const F = (id) => ok(id).andThen(G).map((value) => note(id, value));',
  'const F = (id) => G(id).orElse((error) => err(error));',
  'const F = (id) => G(id).mapErr(() => new Error("F"));',
  'const F = (id) => G(id).match({ ok, err: (error) => err(error) });',
  'function F(id): Result<unknown> { return (note(id, "F"), G(id)); }',
  'function F(id) { try { return G(id); } finally { note(id, "finally"); } }',
  'const F = (id) => all([ok(), G(id)]).context("F");',
  'const F = genFn(function* (id) { return yield* G(id); });',
  'const F = genFn(function* (id) { yield* ok(); return G(id); });',
  'const F = fallible(function* (id) { yield* G(id).context("F"); });',
  'function F(id) { return gen(function* () { yield* G(id); }); }',
  'function F(id) { const r = gen(function* () { yield* G(id); }); note(id, "F"); return r; }',
];
/** These give an AsyncResult. */
export const CHAINED = [
  'const F = (id) => okAsync(id).andThen(G).map((value) => note(id, value));',
  'const F = (id) => asyncResult(G(id)).orElse((error) => errAsync(error));',
  'const F = (id) => asyncResult(G(id)).mapErr(async () => new Error("F")).tapErr(() => note(id, "F"));',
  'const F = (id) => allAsync([okAsync(), G(id)]).context("F");',
  'const F = genFn(async function* (id) { return yield* asyncResult(G(id)); });',
  'const F = genFn(async function* (id) { await pause(id); return G(id); });',
  'const F = fallible(async function* (id) { try { yield* await G(id); } finally { note(id, "finally"); } });',
];
const TAIL =
  'function F(id): AsyncResult<unknown> { const pending = G(id); kept.set(id, pending); return pending; }';
/** These give a plain promise. */
export const AWAITING = [
  'async function F(id) { const r = await G(id); await pause(id); if (!r.ok) return r; return ok(2); }',
  'async function F(id) { const r = await G(id); return r.isErr() ? err(r.error) : r; }',
  'async function F(id) { await pause(id); return G(id); }',
  'const F = async (id) => await G(id);',
];
const ORIGINS = [
  'err(new Error("no " + id))',
  'bail("no " + id)',
  'attempt(() => JSON.parse("{"))',
  'cached',
];

export const WORLD = `import type { AsyncResult, Result } from 'failure-core';
  export const log = [], kept = new Map();
  const note = (id, what) => log.push(id + ':' + String(what));
  const pause = (id) => new Promise((resolve) => (id % 2 ? setImmediate(resolve) : resolve()));
  const cached = err(new Error('cached'));`;

/** A module with two routes from one origin, `a` and `b`. An `id` fails if it ends in 1, and has a bug if in 2. */
export function generateRoutes(seed, isAsync) {
  const pick = picker(seed);
  const failure = pick(ORIGINS);
  const lines = [
    WORLD,
    `function start(id) { if (id % 10 === 2) throw new Error('bug ' + id); return id % 10 === 1 ? ${failure} : ok(id); }`,
  ];
  const routes = {};
  for (const side of ['a', 'b']) {
    // The cached error was made outside any function.
    const names = failure === 'cached' ? [undefined, 'start'] : ['start'];
    let styles = isAsync ? [...SYNC, ...CHAINED, ...AWAITING] : SYNC;
    for (let level = pick([2, 3, 4, 5]); level > 0; level--) {
      const style = pick(styles);
      lines.push(style.replace(/\bG\b/g, names.at(-1)).replace(/\bF\b/g, side + level));
      names.push(side + level);
      if (!SYNC.includes(style))
        styles = [...CHAINED, ...AWAITING, ...(AWAITING.includes(style) ? [] : [TAIL, TAIL])];
    }
    lines.push(`export const ${side} = ${side}1;`);
    routes[side] = { names };
  }
  return { source: lines.join('\n'), routes, isCached: failure === 'cached' };
}
