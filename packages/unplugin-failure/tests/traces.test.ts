import { toError, toLog } from 'failure-compat';
import { backtraceOf, report } from 'failure-core';
import { expect, test } from 'vitest';
import { compile, IMPORTS, load } from './support.ts';

const SET_UP = `${IMPORTS} class Gone extends defineFail('Gone', 'gone') {} class Quiet extends defineFail('Quiet', 'quiet', { backtrace: false }) {}`;

/** Runs lines that are numbered from 2. */
const run = (lines, options) => load(compile([SET_UP, ...lines].join('\n'), options).code);
const routeOf = (result) =>
  backtraceOf(result.error)
    ?.frames.map((frame) => `${frame.function ?? ''}:${frame.line}`)
    .join(' ');

const UP = [
  `const middle = genFn(function* () { yield* start().context('a'); });`,
  `export const top = fallible(function* () { yield* middle().wrapErr(Gone); });`,
];

test('the report has the origin, and then each yield*', () => {
  const { top } = run([`const start = () => err(new Gone());`, ...UP]);
  expect(report(top().error)).toBe(`gone

Caused by:
    0: a
    1: gone

Backtrace:
    at start (src/app.ts:2:21)
    at middle (src/app.ts:3:37)
    at top (src/app.ts:4:44)`);
  expect(top().error.stack).toBe(`Gone: gone\n${backtraceOf(top().error)}`);
});

test.each([
  `const start = () => bail('no');`,
  `function start() { return ensure(false, () => new Gone()); }`,
  `const start = () => okOr(null, 'no');`,
  `const start = () => err(new TypeError('native'));`,
  `const start = () => err({ code: 1 });`,
  `const start = () => attempt(() => JSON.parse('{'));`,
  `const start = attemptFn(() => { throw 'text'; });`,
  `const start = genFn(function* () { return yield* err(new Gone()); });`,
  `const start = () => gen(function* () { return err(yield* ok(new Gone())); });`,
])('a trace starts at %s', (start) => {
  expect(routeOf(run([start, ...UP]).top())).toBe('start:2 middle:3 top:4');
});

test.each([
  `const start = () => errAsync(new Gone());`,
  `const start = () => attemptAsync(Promise.reject(new Error()));`,
  `const start = attemptAsyncFn(async () => { throw new Error(); });`,
])('and goes on through await from %s', async (start) => {
  const { top } = run([start, ...UP.map((line) => line.replace('function*', 'async function*'))]);
  expect(routeOf(await top())).toBe('start:2 middle:3 top:4');
});

test.each([
  `const result = first(); return result.ok ? result : err(result.error);`,
  `const { error } = first(); return err(error);`,
  `const failure = first().error; return bail(failure);`,
  `return first().orElse((failure) => err(failure));`,
])('and through %s', (passOn) => {
  const { top } = run([`const first = () => err(new Gone());`, `const start = () => { ${passOn} };`, ...UP]);
  expect(routeOf(top())).toBe('first:2 start:3 middle:4 top:5');
});

test.each([`err(new Gone({ cause: first().error }))`, `attempt(() => first().orThrow())`])(
  '%s adds its own place',
  (again) => {
    const { top } = run([`const first = () => err(new Gone());`, `const start = () => ${again};`, ...UP]);
    expect(routeOf(top())).toBe('first:2 start:3 middle:4 top:5');
  },
);

test('an operand of ?? keeps the route that it came by, and a cached one gathers no earlier calls', () => {
  const { given, orFirst, orCached } = run([
    `const first = () => err(new Gone());`,
    `export const given = () => first();`,
    `export const orFirst = (result) => result ?? first();`,
    `const cached = err(new Gone());`,
    `export const orCached = (result) => result ?? cached;`,
  ]);
  expect([orFirst(given()), orFirst()].map(routeOf)).toEqual([
    'first:2 given:3 orFirst:4',
    'first:2 orFirst:4',
  ]);
  expect([orCached(), orCached()].map(routeOf)).toEqual([':5 orCached:6', ':5 orCached:6']);
});

test('a method is named with its class', () => {
  const { Shop } = run([
    `export class Shop { buy() { return gen(this, function* () { yield* bail('no'); }); } }`,
  ]);
  expect(routeOf(new Shop().buy())).toBe('Shop.buy:2');
});

test('a body that stays a generator records its places', async () => {
  const { top } = run([
    `const start = () => err(new Gone());`,
    `const middle = genFn(function* () { try {} finally { yield* start(); } });`,
    `async function* body() { yield* okAsync().andThen(middle); }`,
    `export const top = genFn(body);`,
  ]);
  expect(routeOf(await top())).toBe('start:2 middle:3 body:4');
});

test.each([
  [`const shared = new Gone(), start = () => err(shared);`, 'start:2'],
  [`const shared = new Gone(), start = () => attempt(() => { throw shared; });`, 'start:2'],
  [`const shared = err(new Gone()), start = () => shared;`, ':2 start:2'],
])('an error that is used again shows only this route: %s', (start, origin) => {
  const { a, b } = run([
    start,
    `export const a = genFn(function* () { yield* start(); });`,
    `export const b = genFn(function* () { yield* start(); });`,
  ]);
  expect([a, a, b].map((call) => routeOf(call()))).toEqual([
    `${origin} a:3`,
    `${origin} a:3`,
    `${origin} b:4`,
  ]);
});

test('a trace takes no part in equality, keys, JSON or cloning', () => {
  const { traced, plain } = run([`export const plain = new Gone(), traced = err(new Gone()).error;`]);
  const forms = (error) => [error, Reflect.ownKeys(error), JSON.stringify(error), structuredClone(error)];
  expect(forms(traced)).toStrictEqual(forms(plain));
  expect([backtraceOf(traced).isEmpty, backtraceOf(plain), traced.backtrace.isEmpty]).toEqual([
    false,
    undefined,
    false,
  ]);
});

test.each([
  `Object.freeze(new Gone())`,
  `'text'`,
  `undefined`,
  `new Quiet()`,
  `new Quiet().context('a')`,
  `Failure.from(new Quiet())`,
  `revoked.proxy`,
])('%s is passed on unharmed, with no trace', (error) => {
  const { top, given } = run([
    `const revoked = Proxy.revocable({}, {}); revoked.revoke();`,
    `export const given = ${error}, top = genFn(function* () { yield* err(given); });`,
  ]);
  expect([top().error === given, routeOf(top())]).toEqual([true, undefined]);
});

test('a deep recursion gives a short trace, with the repeats counted', () => {
  const { down, top } = run([
    `const start = () => bail('no');`,
    `export const down = genFn(function* (n) { yield* (n ? down(n - 1) : start()); });`,
    `const ping = (n) => pong(n - 1);`,
    `const pong = (n) => (n ? ping(n) : start());`,
    `export const top = () => ping(300);`,
  ]);
  const short = ({ error }) => String(backtraceOf(error)).replace(/\(.*/g, '').replace(/\s+/g, ' ').trim();
  expect(short(down(500))).toBe('at start at down ... this frame 500 more times');
  expect(short(top())).toBe(
    'at start at pong at ping at pong ... these 2 frames 298 more times at ping at top',
  );
});

test.each([
  `first().mapErr(() => new Error('other'))`,
  `first().orElse(() => bail('other'))`,
  `first().catchKind('Gone', () => err(new Error()))`,
  `asyncResult(first()).mapErr(async () => new Error())`,
  `asyncResult(first()).orElse(async () => bail('other'))`,
  `asyncResult(first()).catchKind('Gone', () => errAsync(new Error()))`,
])('the error of %s goes on with the trace of the one that it replaces', async (chain) => {
  const { top } = run([`const first = () => err(new Gone());`, `export const top = () => ${chain};`]);
  expect(routeOf(await top())).toBe('first:2 top:3');
});

test.each([
  `attempt(parse)`,
  `attempt(parse, () => new Gone())`,
  `attemptAsync(async () => parse(), () => new Gone()).mapErr(() => new Error())`,
  `{ try { parse(); } catch (thrown) { return err(thrown); } }`,
  `{ try { parse(); } catch (cause) { return err(new Gone({ cause })); } }`,
])('the report of %s leads to the line that threw', async (body) => {
  const { top } = run([`function parse() { null.price; }`, `export const top = () => ${body};`]);
  expect(report((await top()).error)).toMatch(
    /at top \(src\/app\.ts:3:\d+\)\n\nStack of TypeError:( Cannot read .*)?\n {4}at parse /,
  );
  // The message is said once: in the chain, or else above the stack.
  expect(report((await top()).error).match(/Cannot read/g)).toHaveLength(1);
});

test('a native error that was never thrown adds no stack', () => {
  expect(report(run([`export const { error } = err(new Error('a'));`]).error)).not.toContain('Stack of');
});

test('a callback counts as the function that it is written in, once', async () => {
  const { top } = run([
    `const first = () => err(new Gone());`,
    `const retry = async (work) => { const result = await work(); return result.ok ? ok(1) : result; };`,
    `export const top = async () => retry(async () => { const result = first(); if (!result.ok) return result; return ok(); });`,
  ]);
  expect(routeOf(await top())).toBe('first:2 retry:3 top:4');
});

test('a helper that is given a failed result keeps its route', () => {
  const { top } = run([
    `const first = () => err(new Gone()), second = () => first();`,
    `const explain = (result): Result<void> => result.context('a');`,
    `export const top = () => explain(second());`,
  ]);
  expect(routeOf(top())).toBe('first:2 second:2 explain:3 top:4');
});

test('a file that imports only our types has frames', () => {
  const { first } = run([`export const first = () => err(new Gone());`]);
  const text = `import type { Result } from 'failure-core';
    export class Orders { place(source): Result<void> { return source(); } count(source): number { return source(); } }`;
  const orders = new (load(compile(text).code).Orders)();
  expect([routeOf(orders.place(first)), routeOf(orders.count(first))]).toEqual([
    'first:2 Orders.place:2',
    'first:2',
  ]);
});

test('a promise that several callers share keeps its identity, and shows none of their routes for another', async () => {
  const { a, b } = run([
    `const start = () => okAsync().andThen(() => bail('no'));`,
    `const shared = start();`,
    `export const a = () => shared;`,
    `export const b = () => shared;`,
  ]);
  expect(a()).toBe(b());
  expect([routeOf(await a()), routeOf(await b()), routeOf(await a())]).toEqual(Array(3).fill('start:2'));
});

test('a generator that is passed to gen does not make its caller record twice', () => {
  const { top } = run([
    `const start = () => bail('no');`,
    `export const top = genFn(function* (body) { gen(body); yield* start(); });`,
  ]);
  expect(String(backtraceOf(top(function* () {}).error)).split('\n')).toHaveLength(2);
});

test('a byte order mark is no column', () => {
  const { error } = load(compile(`\uFEFF${IMPORTS} export const { error } = bail('no');`).code);
  expect(backtraceOf(error).frames[0].column).toBe(IMPORTS.length + ' export const { error } = '.length + 1);
});

test('trace: false records nothing', () => {
  expect(routeOf(run([`const start = () => bail('no');`, ...UP], { trace: false }).top())).toBeUndefined();
});

test('a file name stays text', () => {
  const file = `it's "a" \`b\` \\ | \${c}\u2028.ts`;
  expect(backtraceOf(run([`export const { error } = bail('no');`], { file }).error).frames[0].file).toBe(
    file,
  );
});

test.each([
  [
    `const top = () => { let last; for (const _ of [1, 2]) { const r = second(); last = r.error; } return err(last); };`,
    '',
  ],
  [`const fail = (error) => err(error), top = () => fail(second().error);`, 'fail:3 '],
  [`const fail = (error) => err(error), top = () => second().orElse(fail);`, 'fail:3 '],
  [`const same = (error) => error, top = () => { const r = second(); return err(same(r.error)); };`, ''],
  [`const pick = (list): Result<void> => list.find((r) => !r.ok), top = () => pick([second()]);`, 'pick:3 '],
  [
    `const aside = (r): Result<void> => r.map(String), top = () => { const r = second(); aside(r); return r; };`,
    '',
  ],
  [
    `class Repo { find() { return second(); } } const top = () => { const repo = new Repo(); return repo.find(); };`,
    'Repo.find:3 ',
  ],
])('an error keeps its whole path, and gains no other, through %s', (source, between) => {
  const { top } = run([
    `const first = () => err(new Gone()), second = () => first();`,
    `${source} export { top };`,
  ]);
  expect([top(), top()].map(routeOf)).toEqual(Array(2).fill(`first:2 second:2 ${between}top:3`));
});

test.each(['ok', 'okAsync'])(
  'each step of a chain from %s has its own line, which its last handler sees',
  async (start) => {
    const { top } = run([
      `const check = (id) => (id ? ok(id) : bail('no'));`,
      `export const top = (a, b, log) => ${start}(a)`,
      `  .andThen(check)`,
      `  .andThen(() => check(b))`,
      `  .mapErr((error) => (log(error), error));`,
    ]);
    const seen = [];
    const log = (error) => seen.push(routeOf({ error }));
    for (const ids of [
      [0, 1],
      [1, 0],
    ])
      log((await top(...ids, log)).error);
    expect(seen).toEqual(['check:2 top:4', 'check:2 top:4', 'check:2 top:5', 'check:2 top:5']);
  },
);

test('a chain behind ?. is still skipped as a whole', () => {
  const { top } = run([
    `export const top = (repo): Result<void> => repo?.find().andThen(ok).andThen(ok).mapErr(err);`,
  ]);
  expect(top(undefined)).toBeUndefined();
});

test('a function that calls what attemptFn gave has one frame', () => {
  const { top } = run([`export function top() { return attemptFn(() => decodeURI('%'))().map(String); }`]);
  expect(routeOf(top())).toBe('top:2');
});

test('a constant error keeps the origin of each use that wrapped it', () => {
  const { both } = run([
    `const GONE = new Gone(), user = () => err(GONE);`,
    `const post = () => err(GONE);`,
    `export const both = (side) => { const wrapped = [user().context('a'), post().wrapErr(Gone)]; return wrapped[side].map(ok); };`,
  ]);
  expect([0, 1].map((side) => routeOf(both(side)))).toEqual(['user:2 both:4', 'post:3 both:4']);
});

test('a trace passes through retry and timeout, with no frame of an earlier try or of a task that was late', async () => {
  const { retried, late } = run([
    `import { retry, timeout } from 'failure-core';`,
    `const first = async () => err(new Gone());`,
    `const last = async () => err(new Gone());`,
    `export const retried = () => retry(({ attempt }) => timeout(1e5, attempt < 3 ? first : last), { delay: 0 });`,
    `export const late = () => timeout(0, () => new Promise((resolve) => setTimeout(resolve, 20)).then(first));`,
  ]);
  expect([routeOf(await retried()), routeOf(await late())]).toEqual(['last:4 retried:5', 'late:6']);
});

test('an error that several requests get from one pending result has only its origin', async () => {
  const { checkout, search } = run([
    `const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms)); let pending;`,
    `async function load() { await sleep(50); return err(new Gone()); }`,
    `function config() { return (pending ??= asyncResult(load())); }`,
    `export async function checkout() { await sleep(1); const found = await config(); return found; }`,
    `export async function search() { const found = await config(); return found; }`,
  ]);
  expect(await Promise.all([checkout(), search()].map(async (request) => routeOf(await request)))).toEqual([
    'load:3',
    'load:3',
  ]);
});

test('a recursion that adds context at each level is printed, raised and logged in linear time', async () => {
  const { pages } = run([
    `export const pages = genFn(async function* (left) { await null; return yield* (left ? pages(left - 1).context('page') : bail('no')); });`,
  ]);
  // In quadratic time, so many levels would not end before the time-out.
  const { error } = await pages(30_000);
  for (const print of [report, (one) => toError(one).stack, (one) => toLog(one).stack])
    expect(print(error)).toContain('at pages');
});
