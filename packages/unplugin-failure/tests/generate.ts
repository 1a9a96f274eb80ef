// Seeded bodies with `yield*` in every position that an expression can have.

/** Everything that a body touches logs its use, and the step numbered `failing` fails. */
export const WORLD = `
  export let log, steps;
  let failing, tick;
  export const reset = (step) => { log = []; steps = tick = 0; failing = step; };
  export const show = (value) => (typeof value === 'function' ? 'fn ' + value.name : value?.isBox ? 'box' : typeof value === 'object' && value ? Object.entries(value).map(([key, item]) => key + ':' + show(item)).join() : String(value));
  const note = (what, ...values) => { log.push(what + '(' + values.map(show).join(' ') + ')'); return [1, 0, 2, null, 'a', 3, undefined][tick++ % 7]; };
  const step = (value) => (note('step', value), steps++ === failing ? err('step ' + failing) : ok(note('value')));
  const later = (value) => okAsync().andThen(() => step(value));
  const compiled = genFn(async function* (value) { note('compiled', this); return yield* later(value); });
  const promised = (value) => step(value).map((item) => Promise.resolve(item));
  const risky = () => { note('risky'); if (tick % 4 === 0) throw new Error('thrown ' + tick); };
  function* helper(value) { try { return note('helper', yield* step(value), yield* step(value)); } finally { risky(); } }
  async function* asyncHelper(value) { try { return yield* later(value); } finally { risky(); } }
  const box = {
    isBox: true,
    get p() { return note('get p'); },
    set p(value) { note('set p', value); },
    get method() { note('get method'); return function (...args) { return note('method', this, ...args); }; },
    get maybe() { return note('get maybe') ? box : undefined; },
    get maybeMethod() { return note('get maybeMethod') ? box.method : null; },
    toString() { note('toString'); return 'p'; },
    *[Symbol.iterator]() { try { yield note('first'); yield note('second'); } finally { risky(); } },
  };
  const fields = { get a() { return note('get a'); } };
  const boxOf = (value) => (note('boxOf', value), box);
  const fnOf = (value) => (note('fnOf', value), function (...args) { return note('called', this, ...args); });
  class Thing { constructor(...args) { note('new', ...args); } }
  const resource = (value) => ({ [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: risky, value });
  const h = (...args) => note('h', ...args);
`;

// E is an expression, S a statement, Y an operand of yield*, and N a number that is the same within one form.
const LEAVES = [
  '1',
  'x',
  'y',
  'x++',
  'box.p',
  'box',
  'note("leaf")',
  'this.id',
  'arguments[0]',
  'box.maybe?.none',
  '"é\\n"',
];
const EXPRESSIONS = [
  ...Array(8).fill('(yield* Y)'),
  '(E + E)',
  '(E < E)',
  '[x < (yield* Y), y > (E + 1) * 2]',
  '(E + +E - -E)',
  '("p" in boxOf(E))',
  '(E satisfies unknown)',
  '(<Thing a={E}>{E}</Thing>)',
  '(E && E)',
  '(E || E)',
  '(E ?? E)',
  '(E ? E : E)',
  '(E, E)',
  // Behind a test that is no constant. esbuild would fold one, which gives the function a name.
  '(note("test", E) ? () => x : E)',
  'note("function", () => x, E)',
  '[() => x, E]',
  '(!E)',
  '(typeof E)',
  '[E, , E]',
  '[...box, E, ...boxOf(E)]',
  '({ a: E, x, ...fields, [box]: E, [E]: E, f: () => 1, m() {}, z: E })',
  '`a\n${E} // b${box}${E}`',
  'note`a${E}b${E}`',
  'box.method`${E}`',
  'note("call", E, E)',
  'box.method(E, ...box, E)',
  'boxOf(E).method(E)',
  'fnOf(E)(E)',
  'new Thing(E, E)',
  '(yield* ok(fnOf(E)))(1)',
  'boxOf(E).p',
  'boxOf(E)[E]',
  'box.maybe?.method(E)',
  'box.maybeMethod?.(E)',
  'boxOf(E).maybe?.[E]',
  'box.maybe?.maybe?.method(E)',
  '(x = E)',
  '(x += E)',
  '(y ||= E)',
  '(y &&= E)',
  '(y ??= E)',
  '(box.p = E)',
  '(boxOf(E).p += E)',
  '(box.p ??= E)',
  '(boxOf(E)["p"] = E)',
  '(boxOf(E).p++)',
  '(delete boxOf(E).none)',
  '(E as any)',
  '(E)!',
  'note<any>("typed", E)!',
  '(/* a */ E // b\n)',
  'note(\n"lines",\nE,\nE,\n)',
  'note(\n"cast",\nE,\n) as any',
  '(<a b={E} {...fields} c="d">\n text <i>{E}</i> {E} <>{E}</></a>)',
  'gen(this, function* () { return yield* step(x); }).unwrapOr(0)',
  'ok(E).value',
].map((form) => (form.endsWith(' as any') ? `(${form})` : form));
const STATEMENTS = [
  'void E;',
  'yield* Y\n',
  'x += E;',
  'note("statement", E)\n',
  '{ const aN = E, bN = note("a", aN), cN = E; note("c", bN, cN); }',
  'var v = E;',
  'void ([x, y] = [E, E]);',
  'void ({ a: x = 5 } = { a: E });',
  '{ const {\na: aN,\nb: bN = note("default"),\n} = { a: E }\nnote("pattern", aN, bN) }',
  'if (E) S',
  'if (E) { S } else if (E) { S } else S',
  'if (E) return E;',
  'if (E) return step(E);',
  'if (E && E) throw new Error(show(E));',
  'if (E && E) return;',
  'for (let iN = 0; iN < 2 && E; iN++) S',
  'for (let iN = 0, jN = E; iN < 2; iN++, E) { kept.push(() => iN); if (E) continue; S }',
  'for (x = E; E && turns++ < 3; ) S',
  'while (turns++ < 4 && E) { S if (E) continue; S }',
  'do { if (E) continue; S } while (E && turns++ < 3);',
  'for (const item of boxOf(E)) { S }',
  'for (const item of (yield* ok(E && undefined)) || [1]) S',
  'for (const key in { a: E, b: 1 }) S',
  'lN: for (const item of [E, E]) { mN: while (turns++ < 5 && !E) { if (E) continue lN; if (E) continue mN; if (E) break lN; } S }',
  'lN: { S if (E) break lN; S }',
  'switch (E) { case 1: S case 0: const sN = E; note("case", sN); break; default: S }',
  'try { S risky(); S } catch (thrown) { note("caught", thrown.message); S }',
  'try { S S } finally { risky(); }',
  'lN: try { S } finally { if (note("finally")) break lN; }',
  'try { S } finally { if (note("finally")) return step(9); }',
  '{ using rN = resource(E); S }',
];
const OPERANDS = ['step(E)', 'step(E)', 'step(E).context(E)', 'helper(E)'];
// No operand waits while another is under way: their order would then depend on the number of microtask turns.
const ASYNC_OPERANDS = [
  'later(E)',
  'later(E).context(note("why"))',
  'compiled(E)',
  'compiled(x).context(note("why"))',
  'promised(E)',
  'asyncHelper(E)',
  '(await later(E))',
];

/** A function that picks from lists, the same way for the same seed. */
export function picker(seed) {
  let state = seed * 7919 + 1;
  return (list) => list[((state = (state * 48271) % 2147483647) >> 4) % list.length];
}

export function generate(seed, isAsync) {
  let count = 0;
  const pick = picker(seed);
  const forms = {
    E: (depth) =>
      pick(
        depth <= 0
          ? [...LEAVES, ...Array(6).fill('(yield* step(0))')]
          : isAsync
            ? [...EXPRESSIONS, '(await E)']
            : EXPRESSIONS,
      ),
    Y: () => pick(isAsync ? [...OPERANDS, ...ASYNC_OPERANDS] : OPERANDS),
    S: (depth) =>
      depth <= 0
        ? 'note("leaf", E);'
        : pick(
            isAsync
              ? [...STATEMENTS, 'if (E) return later(E);', 'for await (const item of boxOf(E)) S']
              : STATEMENTS,
          ),
  };
  const expand = (form, depth) =>
    form
      .replace(/(?<=\b[a-z])N\b/g, String(count++))
      .replace(/\b[EYS]\b/g, (hole) => expand(forms[hole](depth), hole === 'Y' ? depth : depth - 1));
  const runner = pick(['genFn', 'genFn', 'fallible']);
  return `export const body = ${runner}(${isAsync ? 'async ' : ''}function* (x, kept) {
    let y = 0, turns = 0;
    ${expand('S\nS', pick([1, 2, 3]))}
    return note('end', x, y, ${expand('E', 2)}, ...kept.map((get) => get()));
  });
  export const lastLine = 'the end';`;
}
