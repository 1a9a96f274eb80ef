// Seeded programs in which two kinds of request, `a` and `b`, meet the same error. Each passes it up through functions
// of its own, so a frame of the one is false in a trace of the other.
import { picker } from './generate.ts';
import { AWAITING, CHAINED, SYNC, WORLD } from './routes.ts';

// F is the function's name. `id` is the number of the request, and `context` is an object that all requests share.
const SOURCES = [
  'const F = (id) => cached;',
  'const F = (id) => cached.context("F");',
  'const F = (id) => cached.mapErr(() => CONSTANT);',
  'const F = (id) => make().mapErr(() => CONSTANT);',
  'const F = (id) => make().orElse(() => cached);',
  'const F = (id) => err(CONSTANT);',
  'const F = (id) => err(CONSTANT).context("F");',
  'const F = (id) => refuse(CONSTANT);',
  'const F = (id) => err(cached.error);',
  'const F = (id) => err(new Error("F", { cause: cached.error }));',
  'const F = (id) => attempt(() => { throw CONSTANT; });',
  'const F = (id) => attempt(() => cached.orThrow());',
  'const F = (id) => service.get();',
  'const F = (id) => same(cached);',
  'const F = (id) => fromField(context);',
  'const F = (id) => firstErr(context.list);',
  'function F(id) { if (context.saved) return savedIn(context); const r = make(); context.saved = r; return r; }',
  'function F(id) { if (kept.has(0)) return same(kept.get(0)); const r = make(); kept.set(0, r); return r; }',
  'function F(id): Result<void> { return (context.saved ??= make()); }',
];
const PENDING_SOURCES = [
  'const F = (id): AsyncResult<void> => (context.pending ??= makeLater());',
  'function F(id) { context.pending ??= makeLater(); return context.pending.map(String); }',
  'async function F(id) { context.plain ??= makeSlowly(); return await context.plain; }',
];

/** Styles that pass an error through a parameter, a field or a list. */
const HANDING_ON = [
  'const F = (id) => same(G(id));',
  'const F = (id) => same(same(G(id)));',
  'const F = (id) => fromField({ result: G(id) });',
  'const F = (id) => firstErr([ok(), G(id)]);',
  'const F = (id) => G(id).orElse(refuse);',
  'function F(id) { const r = G(id); aside(r); return r; }',
  'function F(id) { let last; for (const _ of [1, 2]) { const r = G(id); if (r.ok) return r; last = r.error; } return err(last); }',
];

const HELPERS = `const CONSTANT = new Error('constant');
  const make = () => err(new Error('made'));
  const makeLater = () => okAsync().andThen(() => make());
  async function makeSlowly() { await pause(1); return err(new Error('slow')); }
  const same = (result): Result<void> => result;
  const aside = (result): Result<void> => result;
  const refuse = (error) => err(error);
  const fromField = (holder): Result<void> => holder.result;
  const savedIn = (holder): Result<void> => holder.saved;
  const firstErr = (list): Result<void> => list.find((result) => !result.ok) ?? ok();
  const service = ((result) => ({ get(): Result<void> { return result.ok ? ok() : result; } }))(make());
  const context = { result: make(), list: [make()] };
  export function gcd(a, b) { return b ? gcd(b, a % b) : a; }
  export const titleOf = async (page) => { const reply = await page.get(); return reply.ok ? reply : page.retry().context(); };`;

export function generateSharing(seed, isAsync) {
  const pick = picker(seed);
  const source = pick(isAsync ? [...SOURCES, ...PENDING_SOURCES, ...PENDING_SOURCES] : SOURCES);
  const lines = [WORLD, HELPERS];
  for (const side of ['a', 'b']) {
    lines.push(source.replace(/\bF\b/g, `${side}0`));
    const later = [...CHAINED, ...AWAITING];
    let styles = PENDING_SOURCES.includes(source)
      ? later
      : [...SYNC, ...HANDING_ON, ...HANDING_ON, ...(isAsync ? later : [])];
    const depth = pick([1, 2, 3, 4]);
    for (let level = 1; level <= depth; level++) {
      const style = pick(styles);
      lines.push(style.replace(/\bG\b/g, side + (level - 1)).replace(/\bF\b/g, side + level));
      if (later.includes(style)) styles = later;
    }
    lines.push(`export const ${side} = ${side}${depth};`);
    // Requests that start together and go through this are sure to hold their errors at the same time.
    lines.push(
      `export async function ${side}9(id) { const r = await ${side}${depth}(id); await pause(1); return r.ok ? ok() : r; }`,
    );
  }
  return lines.join('\n');
}
