import fc from 'fast-check';
import * as core from 'failure-core';
import { describe, expect, test } from 'vitest';
import {
  deserialize,
  DeserializeError,
  deserializeResult,
  serialize,
  serializeResult,
  toError,
} from '../../index.ts';

const { AggregateFail, chain, Context, defineEnum, defineFail, downcastRef, err, Fail, Failure, ok, report } =
  core;

class NotFound extends defineFail('NotFound', () => 'not found') {}
const Port = defineEnum('Port', { Missing: 'no port', Range: (port) => `${port} is too big` });
const viaJson = (data) => JSON.parse(JSON.stringify(data));
const roundTrip = (error, classes, options) =>
  deserialize(viaJson(serialize(error, options)), classes).unwrap();

describe('classes', () => {
  test('listed classes and enums come back as themselves', () => {
    const error = new Port.Range(70000, { cause: new NotFound({ id: 7 }) }).context('outer');
    const copy = roundTrip(error, [Port, NotFound]);
    expect(chain(copy).map(Object.getPrototypeOf)).toEqual(chain(error).map(Object.getPrototypeOf));
    expect(copy).toStrictEqual(error);
  });

  test('others keep name, kind, message and data', () => {
    const copy = roundTrip(new Port.Range(70000));
    expect([copy.constructor, { ...copy }]).toEqual([Fail, { ...new Port.Range(70000) }]);
  });

  test('a Failure, a Context and an AggregateFail come back as such', () => {
    const error = Failure.from(new AggregateFail([new Context(new NotFound(1), { cause: 'text' })]));
    const copy = roundTrip(error, [NotFound]);
    expect(copy).toStrictEqual(error);
    expect([copy.backtrace.isEmpty, copy.asFail() instanceof AggregateFail]).toEqual([true, true]);
    expect(copy.asFail().errors[0].data).toBeInstanceOf(NotFound);
  });

  test.each([Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError])(
    '%o comes back as itself',
    (Type) => {
      const error = Object.assign(new Type('text'), { code: 'E1', errno: -2 });
      expect(roundTrip(error)).toStrictEqual(error);
      expect({ ...roundTrip(error) }).toEqual({ code: 'E1', errno: -2 });
    },
  );

  test('hand-written classes are found by the name that they give, not by their own', () => {
    class a extends Fail {
      constructor({ path }, options) {
        super('BadPath', `${path.toUpperCase()} is bad`, { path }, options);
      }
    }
    class b extends Error {
      name = 'HttpError';
      status = 502;
    }
    class c extends Error {}
    const copy = roundTrip(new a({ path: 'x' }, { cause: new b('gateway', { cause: new Error('plain') }) }), [
      a,
      b,
      c,
    ]);
    expect(chain(copy).map((link) => link.constructor)).toEqual([a, b, Error]);
    expect([copy.message, copy.cause.status]).toEqual(['X is bad', 502]);
  });

  test('what toError made comes back as the listed class', () => {
    expect(downcastRef(roundTrip(toError(new NotFound(7).context('a')), [NotFound]), NotFound).data).toBe(7);
  });

  test('no constructor or display function of a defined class is run', () => {
    let calls = 0;
    class Counted extends defineFail('Counted', () => `call ${++calls}`) {}
    expect([roundTrip(new Counted(), [Counted]).message, calls]).toEqual(['call 1', 1]);
  });

  test('a list that holds something else is a TypeError', () => {
    expect(() => deserialize(serialize(new Error()), [NotFound, undefined])).toThrow(
      'classes[1] is not a failure class, enum or error class',
    );
  });
});

describe('data', () => {
  const dataAfter = (data) => roundTrip(new NotFound(data)).data;

  test('keeps what JSON lacks', () => {
    const data = {
      big: -(10n ** 30n),
      dates: [new Date(5), new Date(NaN)],
      map: new Map([[{ key: 1 }, new Set([[undefined]])]]),
      nothing: undefined,
      numbers: [NaN, Infinity, -Infinity, -0, 0],
      bytes: Uint8Array.of(0, 15, 255),
      results: [ok(), err('no')],
      ['__proto__']: { own: true },
    };
    expect(dataAfter(data)).toStrictEqual(data);
  });

  test('keeps cycles and shared references', () => {
    const error = new NotFound({ list: [] });
    error.data.list.push(error, error.data);
    error.cause = error.context('again');
    const copy = roundTrip(error);
    expect([copy.data.list[0] === copy, copy.data.list[1] === copy.data, copy.cause.cause === copy]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('keeps a graph in which everything refers to everything', () => {
    const people = Array.from({ length: 50 }, () => ({}));
    for (const person of people) person.friends = [...people];
    const copy = dataAfter(people);
    expect(copy[3].friends[49]).toBe(copy[49]);
  });

  test('describes what cannot travel, and never throws', () => {
    const revoked = Proxy.revocable({}, {});
    revoked.revoke();
    class Point {
      x = 1;
    }
    const getter = {
      get bad() {
        throw new Error();
      },
    };
    const data = [
      () => {},
      Symbol('s'),
      /a/g,
      new URL('https://example.com/'),
      new Point(),
      revoked.proxy,
      getter,
      new Array(2 ** 32 - 1),
    ];
    expect(dataAfter(data)).toEqual([
      '[function]',
      'Symbol(s)',
      '/a/g',
      'https://example.com/',
      { x: 1 },
      '[unreadable]',
      { bad: '[unreadable]' },
      '[too large]',
    ]);
  });

  test("leaves out the insides of class instances among a native error's fields", () => {
    class Socket {
      token = 'secret';
    }
    const error = Object.assign(new Error(), { response: { status: 500, socket: new Socket() } });
    expect(roundTrip(error).response).toEqual({ status: 500, socket: '[Socket]' });
  });

  test('follows a toJSON wherever it is, and whatever it gives', () => {
    class Cents {
      toJSON = () => 5;
    }
    const hidden = { password: 'secret', toJSON: () => ({ password: '***' }) };
    const list = Object.assign(['secret'], { toJSON: () => null });
    expect(dataAfter([hidden, new Cents(), list, { password: 'secret', toJSON() {} }])).toEqual([
      { password: '***' },
      5,
      null,
      undefined,
    ]);
  });

  test('gives a view on bytes back as itself, and a marker for what keeps its state hidden', () => {
    const views = [
      Float64Array.of(1.5, NaN),
      BigInt64Array.of(-1n),
      Int16Array.of(1, -2, 3).subarray(1),
      new DataView(new ArrayBuffer(2)),
    ];
    expect(dataAfter(views)).toStrictEqual(views);
    const opaque = [
      new ArrayBuffer(1),
      new Headers({ a: '1' }),
      new URLSearchParams('a=1'),
      new Blob([]),
      new WeakMap(),
      Promise.resolve(),
    ];
    expect(dataAfter(opaque)).toEqual(opaque.map((value) => `[${value.constructor.name}]`));
    expect(dataAfter([Object(1), 10n ** 20_000n, new Uint8Array(50_000_001)])).toEqual([
      1,
      '[too large]',
      '[too large]',
    ]);
  });

  test('ends on a getter that invents causes', () => {
    class Endless extends Error {
      get cause() {
        return Object.create(Endless.prototype);
      }
    }
    expect(core.rootCause(deserialize(serialize(new Endless())).unwrap())).toBe('[too large]');
  });
});

test('native stacks travel only on request, at every depth', () => {
  const native = new Error('deep');
  const error = new AggregateFail([
    new NotFound({ inner: native }, { cause: Object.assign(new Error(), { stack: native.stack }) }),
  ]);
  expect(JSON.stringify(serialize(error))).not.toContain('serialize.test');
  expect(roundTrip(error).errors[0].data.inner.stack).toBe('Error: deep');
  expect(roundTrip(error, [], { backtrace: true }).errors[0].data.inner.stack).toBe(native.stack);
});

describe('results', () => {
  const after = (result) => deserializeResult(viaJson(serializeResult(result)), [NotFound]);

  test.each([ok(), ok(null), ok(new Map([[1n, 'a']])), ok(new NotFound(1)), err(new NotFound(1))])(
    '%j goes through',
    (result) => {
      expect(after(result)).toStrictEqual(result);
    },
  );

  test('an error that is not an Error comes in a Failure', () => {
    expect([after(err('text')).error.asFail(), roundTrip(404).asFail()]).toEqual(['text', 404]);
  });

  test("a bad payload is an Err of DeserializeError, and the other side's own is not", () => {
    const { error } = deserializeResult(null);
    expect([error instanceof DeserializeError, after(err(error)).error instanceof DeserializeError]).toEqual([
      true,
      false,
    ]);
  });
});

test('any chain comes back with the same links and report', () => {
  const data = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true });
  const { error } = fc.letrec((tie) => ({
    error: fc.oneof(
      { maxDepth: 6, depthSize: 'large' },
      fc.string({ unit: 'binary' }).map((text) => new TypeError(text)),
      fc.tuple(data, tie('error')).map(([value, cause]) => new NotFound(value, { cause })),
      fc.tuple(fc.string(), tie('error')).map(([text, cause]) => new Context(text, { cause })),
      tie('error').map((cause) => new Error('native', { cause })),
      tie('error').map(Failure.from),
      fc.array(tie('error'), { maxLength: 3 }).map((errors) => new AggregateFail(errors)),
    ),
  }));
  const facts = (top) =>
    chain(top).map((link) => [link.constructor, link.name, link.kind, link.message, link.data]);
  fc.assert(
    fc.property(error, (original) => {
      const copy = roundTrip(original, [NotFound]);
      expect([facts(copy), report(copy)]).toEqual([facts(original), report(original)]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a chain of 10,000 links goes through JSON, in a payload that grows in step with it', () => {
  const sizes = [1000, 10_000].map((links) => {
    let error = new NotFound(1);
    for (let link = 1; link < links; link++)
      error = link % 2 ? Failure.from(error).context('more') : new Error('native', { cause: error });
    expect(report(roundTrip(error))).toBe(report(error));
    return JSON.stringify(serialize(error)).length;
  });
  expect(sizes[1] / sizes[0]).toBeLessThan(10.5);
});
