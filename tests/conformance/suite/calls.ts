import { equal, matches } from './harness.ts';

function abortedSoon(reason) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(reason), 30);
  return controller.signal;
}

const schemaOf = (validate) => ({ '~standard': { validate } });

/** Calls to the server of ../upstream.ts, which fail as they really do on each runtime. */
export function callChecks(web, toLog, { url, closed, hasOldUrlParser }) {
  const { formatChain, fromResponse, isTransient, readJson, retry, timeout, toResponse } = web;
  const verdictOn = async (pending) => {
    const { error } = await pending;
    return `${error?.kind}, ${isTransient(error) ? 'transient' : 'final'}`;
  };
  const expectEach = async (expected, calls) => {
    for (const [name, call] of Object.entries(calls)) {
      const outcome = await readJson((async () => call())());
      const verdict = await verdictOn(outcome);
      if (verdict !== expected) throw new Error(`${name} is ${verdict}: ${formatChain(outcome.error)}`);
    }
  };
  const nothing = undefined;

  return {
    'a network failure is transient': () =>
      expectEach('NoResponse, transient', {
        'a refused connection': () => fetch(closed),
        'a dropped connection': () => fetch(`${url}/reset?invalid=header`),
        'a failed TLS handshake': () => fetch(url.replace('http', 'https')),
        'a body that is cut off': () => fetch(`${url}/cut`),
        "a signal's timeout": () => fetch(`${url}/silent`, { signal: AbortSignal.timeout(30) }),
        'Response.error()': () => Response.error(),
        'an unknown failure': () => Promise.reject(new TypeError('Load failed')),
      }),
    "the caller's own abort is final": () =>
      expectEach('NoResponse, final', {
        'an abort beforehand': () => fetch(url, { signal: AbortSignal.abort() }),
        'an abort during the request': () => fetch(`${url}/silent`, { signal: abortedSoon() }),
        'an abort during the body': () => fetch(`${url}/stalled`, { signal: abortedSoon() }),
      }),
    'a request that can never be sent is final': () =>
      expectEach('NoResponse, final', {
        ...(!hasOldUrlParser && { 'a bad URL': () => fetch('http://[bad') }),
        ...(!globalThis.document && { 'a relative URL': () => fetch('undefined/stock') }),
        'a bad header name': () => fetch(url, { headers: { 'a b': 'c' } }),
        'a bad header value': () => fetch(url, { headers: { a: 'b\nc' } }),
        'a bad header in Headers': () => new Headers({ 'a b': 'c' }),
        'a bad URL in URL': () => new URL('undefined/stock'),
        'a GET with a body': () => fetch(url, { body: 'text' }),
      }),
    'a bug in a wrapper is final': () =>
      expectEach('NoResponse, final', {
        'a property of undefined': () => nothing.token,
        'an assignment to one': () => (nothing.token = 1),
        'a destructuring of undefined': () => (({ token }) => token)(nothing),
        'a missing function': () => web.missing(),
        'a spread of undefined': () => [...nothing],
        'a missing variable': () => missingVariable,
        'a bigint in JSON': () => JSON.stringify(1n),
      }),
    async 'an abort ends timeout and retry at once'() {
      const silent = ({ signal }) => fromResponse(fetch(`${url}/silent`, { signal }));
      const waiting = await retry(() => web.err('why'), { delay: 1e9, signal: abortedSoon() });
      equal(
        [
          await verdictOn(timeout(1e9, silent, { signal: abortedSoon() })),
          await verdictOn(timeout(30, silent)),
        ],
        ['Cancelled, final', 'TimedOut, transient'],
      );
      matches(toLog(waiting.error).message, /^the work was cancelled \[why\]: /);
    },
    async 'an abort ends a collector, and one that came earlier keeps it from running a generator'() {
      if (!web.allAsync) return;
      const idle = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
      let started = 0;
      function* charges() {
        yield Promise.resolve(web.ok(++started));
      }
      const first = await verdictOn(web.allAsync(idle, { signal: abortedSoon() }));
      const second = await verdictOn(web.allAsync(charges(), { signal: AbortSignal.abort() }));
      equal([first, second, started], ['Cancelled, final', 'Cancelled, final', 0]);
    },
    async 'retry gives up if Retry-After is beyond maxTime, and awaits when'() {
      let calls = 0;
      const limited = () => (
        calls++,
        fromResponse(new Response(null, { status: 429, headers: { 'retry-after': '60' } }))
      );
      const late = await retry(limited, { when: isTransient, maxTime: 50_000 });
      const refused = await retry(limited, { when: async () => false });
      equal([late.error.data.retryAfter, refused.error.kind, calls], [60_000, 'HttpError', 2]);
    },
    async 'a rejection that carries a response is that response'() {
      const rejection = Object.assign(new Error('403'), { response: await fetch(`${url}/forbidden`) });
      equal(await verdictOn(fromResponse(Promise.reject(rejection))), 'HttpError, final');
    },
    async 'a log shows who answered, and a client does not learn it'() {
      const { error } = await fromResponse(fetch(`${url}/forbidden?session=abc`));
      equal([toLog(error.context('outer')).url, web.rootCause(error) === error], [`${url}/forbidden`, true]);
      const answer = await toResponse(error, { classes: { 502: web.HttpError }, expose: ['causes'] }).text();
      matches(answer, /^(?!.*forbidden).*status 403/);
    },
    async 'readJson returns the output of a schema, and undefined for an empty body'() {
      const schema = schemaOf(async (user) => ({ value: user?.name ?? 'nobody' }));
      const values = [];
      for (const options of [undefined, { schema }])
        for (const path of ['/user', '/empty'])
          values.push((await readJson(fetch(url + path), options)).unwrap());
      equal(values, [{ name: 'root', pets: [{ age: 'secret' }] }, undefined, 'root', 'nobody']);
    },
    async 'a body that is not JSON, or that the schema rejects, is a BadResponse'() {
      const issues = [{ message: 'not a number', path: ['pets', 0, { key: 'age' }], input: 'secret' }];
      const rejected = await readJson(fetch(`${url}/user`), { schema: schemaOf(() => ({ issues })) });
      const page = await readJson(fetch(url));
      equal(
        [await verdictOn(rejected), await verdictOn(page), page.error.message, page.error.cause.name],
        ['BadResponse, final', 'BadResponse, final', 'the response has an invalid body', 'SyntaxError'],
      );
      const record = toLog(rejected.error);
      equal(
        [record.message, record.url, JSON.stringify([record, rejected.error]).includes('secret')],
        ['the response has an invalid body [pets[0].age: not a number]', `${url}/user`, false],
      );
    },
  };
}
