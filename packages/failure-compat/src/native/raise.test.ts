import { raise, toPlain } from 'failure-compat';
import { attempt, defineFail, err, fallible, gather } from 'failure-core';
import { describe, expect, test } from 'vitest';

const raised = (result) =>
  attempt(
    () => result.unwrapOrElse(raise),
    (thrown) => thrown,
  ).unwrapErr();
const throwing = (value) =>
  attempt(() => {
    throw value;
  });
class Redirect {
  location = '/';
}

test.each([[{ type: 'DbError', query: 'private' }], [['an issue']], ['text']])(
  'the reason %j is raised inside its context',
  (reason) => {
    const erased = fallible(function* () {
      yield* err(reason);
    })();
    for (const failed of [err(reason), erased]) {
      const thrown = raised(failed.context('could not load'));
      expect([thrown instanceof Error, thrown.message, thrown.cause]).toEqual([
        true,
        'could not load',
        reason,
      ]);
    }
    expect([raised(err(reason)), raised(erased)]).toEqual([reason, reason]);
  },
);

test('what was thrown, a Response and an instance of a redirect class pass as themselves', () => {
  for (const thrown of [{ status: 302 }, 'text']) {
    const erased = fallible(function* () {
      yield* throwing(thrown);
    })();
    expect(raised(erased.context('a'))).toBe(thrown);
  }
  for (const signal of [new Response(), new Redirect()])
    expect(raised(err(signal).context('a'))).toBe(signal);
});

test("an error passes through context only if its digest is one of Next.js's signals", () => {
  const withDigest = (digest) => throwing(Object.assign(new Error('inner'), { digest })).context('outer');
  expect(
    ['NEXT_REDIRECT;replace;/;307;', 'NEXT_HTTP_ERROR_FALLBACK;404', '1234567'].map(
      (digest) => raised(withDigest(digest)).message,
    ),
  ).toEqual(['inner', 'inner', 'outer']);
});

test("a failure's methods reach the framework, but not its data or its toJSON", () => {
  class Refused extends defineFail('Refused', (data) => `refused ${data.status}`) {
    getResponse() {
      return new Response(null, this.data);
    }
    toJSON() {
      return this.data;
    }
  }
  const thrown = raised(err(new Refused({ status: 402 })));
  expect([thrown.getResponse().status, thrown.data, thrown.toJSON]).toEqual([402, undefined, undefined]);
});

describe('under a wrapper', () => {
  class DbError extends defineFail('DbError', 'the database failed') {}
  const wrappers = [
    (cause) => new DbError({ cause }).context('a'),
    (cause) => new Error('wrapped', { cause }),
  ];

  test.each([
    ["Next.js's redirect", Object.assign(new Error('a'), { digest: 'NEXT_REDIRECT;replace;/;307;' })],
    ["SvelteKit's redirect", Object.assign(new Redirect(), { status: 303 })],
    ["React Router's redirect", Response.redirect('http://localhost/')],
    ["TanStack's notFound", { isNotFound: true }],
  ])('%s is still thrown as itself, also where the wrapper is listed', (_, signal) => {
    for (const wrap of wrappers) {
      expect(raised(err(wrap(signal)))).toBe(signal);
      expect(
        attempt(
          () => toPlain(err(wrap(signal)), [DbError]),
          (thrown) => thrown,
        ).error,
      ).toBe(signal);
    }
  });

  test("an upstream's answer, or any other value, stays a cause", () => {
    const upstream = Object.defineProperty(Response.redirect('http://localhost/'), 'url', {
      value: 'http://localhost/a',
    });
    for (const cause of [
      upstream,
      new Response(null, { status: 502 }),
      { status: 302, location: '/' },
      'text',
    ]) {
      expect(raised(err(new DbError({ cause })))).toMatchObject({ name: 'DbError', cause });
    }
  });
});

test('each member of an aggregate is raised as an error, since crash reporters pass over any other', () => {
  const { errors } = raised(gather([err('text'), err({ message: 'plain', pin: 1 })]));
  expect(errors.map((error) => [error instanceof Error, error.message, { ...error }])).toEqual([
    [true, 'text', {}],
    [true, 'plain', {}],
  ]);
});
