// A listed failure reaches a client exactly, and comes back as the right class.
import { defineEnum, defineFail, err, Fail, ok } from 'failure-core/mini';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

class Rows extends defineFail('Rows', () => 'bad rows') {}
class NotFound extends defineFail('NotFound', (id) => `no ${id}`) {}
class NoUser extends NotFound {}
class NoTeam extends NotFound {}
class NoAdmin extends NoUser {}
const Order = defineEnum('Order', { Closed: 'closed', NoStock: (item) => `no ${item}` });
class Manual extends Fail {
  constructor() {
    super('Manual', 'by hand');
  }
}

const viaJson = (value) => JSON.parse(JSON.stringify(value));
const doubling = (levels) => Array.from({ length: levels }).reduce((inner) => ({ a: inner, b: inner }), {});
const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], []);
const TITLE_ONLY = { type: 'about:blank', title: 'Internal Server Error', status: 500 };

export function testClasses({ fromPlain, fromResponse, InvalidInput, toPlain, toResponse }) {
  const TRANSPORTS = {
    HTTP: async (error, classes) => (await fromResponse(toResponse(error, { classes }), classes)).error,
    'the plain form': async (error, classes) =>
      fromPlain(viaJson(toPlain(err(error), classes)), classes).error,
  };

  describe.each(Object.entries(TRANSPORTS))('over %s', (_, send) => {
    test('random data with shared objects arrives exactly', async () => {
      const links = fc.array(fc.tuple(fc.jsonValue({ maxDepth: 1 }), fc.nat(), fc.nat()), {
        minLength: 1,
        maxLength: 4,
      });
      await fc.assert(
        fc.asyncProperty(links, fc.nat(1500), fc.boolean(), async (plan, count, holdsError) => {
          const made = [];
          for (const [value, ...picks] of plan)
            made.push({ value, shared: picks.map((at) => made[at % made.length] ?? null) });
          const rows = Array.from({ length: count }, (_, row) => ({ row, rule: made[row % made.length] }));
          // An error in the data makes `toPlain` copy it.
          const data = { rows, last: holdsError ? new Error('private') : null };
          const arrived = await send(new Rows(data), { 422: Rows });
          expect(JSON.stringify(arrived.data.rows) === JSON.stringify(rows)).toBe(true);
        }),
        { seed: 50, numRuns: 40 },
      );
    });

    test.each([
      ['5 MB of repeats', () => Array(5000).fill({ text: 'x'.repeat(1000) })],
      ['12 MB without repeats', () => Array.from({ length: 1200 }, () => ({ text: 'x'.repeat(10_000) }))],
      ['500 levels', () => nested(500)],
    ])('data with %s arrives exactly', async (_, make) => {
      const data = make();
      // A client reads only the first megabyte of an error's body.
      const { data: sent } =
        send === TRANSPORTS.HTTP
          ? await toResponse(new Rows(data), { classes: [Rows] }).json()
          : await send(new Rows(data), [Rows]);
      expect(JSON.stringify(sent) === JSON.stringify(data)).toBe(true);
    });

    test.each([
      [[NoUser, NoTeam], NotFound],
      [[NoTeam, NoUser, NotFound], NotFound],
      [[NoAdmin, NoTeam], NotFound],
      [[NoTeam, NoTeam], NoTeam],
      [[defineFail('NotFound', 'another'), NoTeam], Fail],
    ])('classes of one name come back as what they have in common, case %#', async (classes, common) => {
      const error = await send(new NoTeam(1), classes);
      expect([error.constructor, error.kind, error.data]).toEqual([common, 'NotFound', 1]);
    });

    test('a class keeps each kind that it can have', async () => {
      class Any extends Fail {}
      class Defaulted extends Fail {
        constructor(kind = 'Unknown') {
          super(kind, 'text');
        }
      }
      class Chosen extends Fail {
        constructor(status) {
          super(status === 404 ? 'Missing' : 'Other', 'text');
        }
      }
      class Renamed extends NotFound {
        static name = 'Custom';
      }
      class Sub extends Manual {
        name = 'Sub';
      }
      for (const [sent, type] of [
        [new Any('Gone', 'text'), Any],
        [new Defaulted('Gone'), Defaulted],
        [new Chosen(404), Chosen],
        [new Renamed(1), Renamed],
        [new Sub(), Manual],
      ]) {
        const error = await send(sent, [type]);
        expect([error.constructor, error.kind]).toEqual([type, sent.kind]);
      }
    });
  });

  test.each([
    ['40 levels of sharing', () => doubling(40)],
    ['the same beside an error', () => [doubling(40), new Error('private')]],
    ['20 MB of repeats', () => Array(2000).fill({ text: 'x'.repeat(10_000) })],
    ['100,000 levels', () => nested(100_000)],
  ])('a failure whose data has %s counts as unlisted', async (_, make) => {
    const data = make();
    expect(await toResponse(new Rows(data), { classes: { 422: Rows } }).json()).toEqual(TITLE_ONLY);
    expect(() => toPlain(err(new Rows(data)), [Rows])).toThrow('bad rows');
  });

  test('the members of a response arrive exactly, or not at all', async () => {
    const rows = Array(2000).fill({ text: 'x'.repeat(100) });
    expect((await toResponse(new Error(), { members: { rows } }).json()).rows).toEqual(rows);
    expect(await toResponse(new Error(), { members: { rows: doubling(40) } }).json()).toEqual(TITLE_ONLY);
  });

  test.each([
    ['Banned extends NotFound', 'Banned'],
    ['Banned extends Order.Closed', 'NoStock'],
    ['Order.Closed', 'Order.Closed'],
    [`Banned extends class ${Order.name}`, 'Banned'],
    ['Banned extends Manual', 'Banned'],
    ['Banned extends InvalidInput', 'Banned'],
  ])('the name %s does not give a listed class the kind %s', async (name, kind) => {
    const classes = [NotFound, Order, Manual, InvalidInput];
    const headers = { 'content-type': 'application/problem+json' };
    const reply = new Response(JSON.stringify({ name, kind, detail: 'x' }), { status: 404, headers });
    expect((await fromResponse(reply, classes)).error.kind).toBe('HttpError');
    expect(fromPlain({ ok: false, error: { name, kind, message: 'x' } }, classes).error.constructor).toBe(
      Fail,
    );
  });

  test('the index that `map` passes is not a bad table', async () => {
    expect([err('text')].map(toPlain).map(fromPlain)).toEqual([err('text')]);
    const [{ error }] = await Promise.all([new Response(null, { status: 404 })].map(fromResponse));
    expect(error.kind).toBe('HttpError');
  });

  describe('a table of classes', () => {
    const classes = { 400: NotFound, 404: NoUser, 409: [Order, Manual], 410: Order.NoStock };

    test.each([
      [new NoTeam(1), 400],
      [new NoAdmin(1).context('outer'), 404],
      [new Order.Closed(), 409],
      [new Manual(), 409],
      [new Order.NoStock('tea'), 410],
    ])('sends %o with the status of its nearest class, and the body of a list', async (error, status) => {
      const response = toResponse(error, { classes, status: 503 });
      const asList = toResponse(error, { classes: Object.values(classes).flat(), status });
      expect([response.status, await response.text()]).toEqual([status, await asList.text()]);
    });

    test.each([
      [undefined, 500],
      [400, 500],
      [503, 503],
      [{ Rows: 502, _: 503 }, 502],
      [{ Rows: 404, _: 503 }, 503],
    ])('leaves the status %j to an unlisted error', async (status, expected) => {
      const body = await toResponse(new Rows(1), { classes, status }).json();
      expect([body.status, Object.keys(body)]).toEqual([expected, Object.keys(TITLE_ONLY)]);
    });

    test.each([
      [{ 200: NoUser }, new RangeError('classes: a status must be from 400 to 599, but is 200')],
      [{ NoUser: 404 }, new RangeError('classes: a status must be from 400 to 599, but is NoUser')],
      [{ 404: undefined }, new TypeError('classes: 404 must list failure classes')],
      [{ 404: [NoUser, 'NoTeam'] }, new TypeError('classes: 404 must list failure classes')],
      [{ 404: TypeError }, new TypeError('classes: 404 must list failure classes')],
      [{ 404: NoUser, 410: [NoUser] }, new TypeError('classes: NoUser has two statuses')],
      [NoUser, new TypeError('classes must be a list, or a table by status')],
    ])(
      'that is bad is an error which keeps the original as its cause, case %#',
      async (bad, { name, message }) => {
        const original = new NoUser(1);
        const thrown = (cause) => expect.objectContaining({ name, message, cause });
        const plain = toPlain(err(original), [NoUser]);
        expect(() => toResponse(original, { classes: bad })).toThrow(thrown(original));
        expect(() => toPlain(err(original), bad)).toThrow(thrown(original));
        expect(() => fromPlain(plain, bad)).toThrow(thrown(plain.error));
        await expect(fromResponse(new Response(null, { status: 404 }), bad)).rejects.toThrow(
          thrown(expect.objectContaining({ kind: 'HttpError' })),
        );
        expect(toPlain(ok(1), bad)).toEqual({ ok: true, value: 1 });
      },
    );
  });
}
