// The redactor on generated URLs, against what `URL` parses.
import { toLog } from 'failure-compat';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const RUNS = { seed: 38, numRuns: 2000 };
const of = (characters, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength: 6 });
const logged = (url) =>
  toLog(new Error(`could not get ${url} today`)).message.replace(/^could not get | today$/g, '');

const parts = fc.record({
  scheme: fc.constantFrom('https', 'postgres'),
  login: fc.oneof(
    fc.constant(''),
    fc.tuple(of('ab@%'), of('ab1:@%!=')).map(([user, password]) => `${user}:${password}SECRET@`),
  ),
  host: fc.constantFrom('api.test', 'api.test:8080', '[::1]:80'),
  path: of('a/@:=').map((path) => `/${path}`),
  value: of('a@:/&', 0).map((value) => `${value}z`),
});

test('a URL keeps its host, its path and a harmless query, and loses its user and password', () => {
  fc.assert(
    fc.property(parts, ({ scheme, login, host, path, value }) => {
      fc.pre(!`${path}${value}`.includes('://'));
      const url = `${scheme}://${login}${host}${path}?mail=${value}`;
      const expected = Object.assign(new URL(url), { username: '', password: '' });
      expect(new URL(logged(url)).href).toBe(expected.href);
    }),
    RUNS,
  );
});

test('a query that names a credential is left out, however the name is escaped', () => {
  const names = fc.constantFrom(
    'token',
    'auth[token]',
    'user[password]',
    'tokens[]',
    'api_key',
    'X-Amz-Signature',
  );
  const nested = (query) => new URLSearchParams({ next: `/a?${query}` });
  const forms = fc.constantFrom(
    (name) => `${name}=SECRET`,
    (name) => new URLSearchParams({ [name]: 'SECRET' }),
    (name) => nested(new URLSearchParams({ [name]: 'SECRET' })),
  );
  fc.assert(
    fc.property(parts, names, forms, ({ scheme, login, host, path, value }, name, write) => {
      fc.pre(!`${path}${value}`.includes('://'));
      const url = `${scheme}://${login}${host}${path}?mail=${value}&${write(name)}`;
      expect(logged(url)).toBe(`${scheme}://${host}${path}?[left out]`);
    }),
    RUNS,
  );
});
