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
  expect(routeOf(top())).toBe('first:2 middle:4 top:5');
});

test.each([`err(new Gone({ cause: first().error }))`, `attempt(() => first().orThrow())`])(
  '%s adds its own place',
  (again) => {
    const { top } = run([`const first = () => err(new Gone());`, `const start = () => ${again};`, ...UP]);
    expect(routeOf(top())).toBe('first:2 start:3 middle:4 top:5');
  },
);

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
  [`const shared = err(new Gone()), start = () => shared;`, ':2'],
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

test('depth is bounded, and the origin is kept', () => {
  const { down } = run([
    `const start = () => bail('no');`,
    `export const down = genFn(function* (n) { yield* (n ? down(n - 1) : start()); });`,
  ]);
  expect(routeOf(down(500))).toBe(`start:2${' down:3'.repeat(49)}`);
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
