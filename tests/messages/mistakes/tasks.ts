// `retry` and `timeout`.
import { DECLARATIONS } from '../declarations.ts';

const tasks = (call) =>
  [
    ['() => promise', /wrap a plain promise in attemptAsync/],
    ["async () => (await fetch('/users')).status", /wrap a plain promise in attemptAsync/],
    ['async () => { await promisedResult; }', /return a Result/],
    ['() => 1', /return a Result, such as ok/],
    ['() => new Banned()', /wrap the error in err/],
    ['() => find', /call it/],
    ['() => foreign', /fromResult/],
    ['promisedResult', /pass a function that returns a Result/],
    ['result', /pass a function that returns a Result/],
    ['find', /\(id: number\).*\(call: /],
    [
      "(signal) => attemptAsync(fetch('/users', { signal }))",
      /'\{ .*signal: .*' is (missing|not assignable).*AbortSignal/,
    ],
    ['() => result, { signal: new AbortController() }', /AbortController.*AbortSignal/],
  ].map(([args, pattern]) => [`${call}${args});`, pattern]);

export default [
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS} import { attemptAsync, retry, timeout } from 'failure-core';`,
    mistakes: [
      ...tasks('retry('),
      ['retry(() => result, 3);', /'3'.*RetryOptions/],
      ['retry(() => result, { retries: 3 });', /'retries' does not exist/],
      ["retry(() => result, { delay: '1s' });", /'string'.*number/],
      ["retry(() => result, { maxTime: '1s' });", /'string'.*'number'/],
      ['retry(() => result, { when: Banned });', /typeof Banned.*\(error: \w+ \| \w+/],
      ["retry(() => result, { when: ({ kind }) => kind === 'Baned' });", /"Baned"/],
      ['retry(() => result, { when: ({ message }) => message });', /=> string'.*=> boolean/],
      ['retry(() => result).ok;', /'ok' does not exist on type '(AsyncResult|Promise)</],
      ...tasks('timeout(100, '),
      ['timeout(() => result, 100);', /'\(\) => Result<.*'number'/],
      ['timeout(() => result);', /Expected 2-3 arguments/],
      ['timeout(100, () => result, AbortSignal.timeout(5));', /'AbortSignal'.*[sS]ignal/],
    ],
  },
];
