// `all`, `gather`, `partition` and their async forms.
import { DECLARATIONS, FULL_DECLARATIONS } from '../declarations.ts';

const calls = (name, mistakes) => mistakes.map(([args, pattern]) => [`${name}(${args});`, pattern]);

const SYNC = [
  ['[promisedResult, promisedResult]', /await the promises first.*allAsync.*from the full entry/],
  ['[1, 2].map(async (id) => find(id))', /await the promises first/],
  ['{ user: promisedResult, count: result }', /await the promises first/],
  ['[promise]', /attemptAsync/],
  ['[result, 2]', /every item must be a Result/],
  ['[() => result]', /call it/],
  ['[foreign]', /fromResult/],
  ['result', /put the results in an array/],
  ['Promise.all([promisedResult])', /await the list first/],
  ['result, result', /Expected 1 arguments/],
];

const ASYNC = [
  ['[promise, promise]', /attemptAsync/],
  ['[1, 2].map(async (id) => id)', /attemptAsync/],
  ['{ user: pending, count: promise }', /attemptAsync/],
  ['[() => promise]', /attemptAsync/],
  ['[1, 2].map((id) => async () => id)', /attemptAsync/],
  ['[() => 1]', /return a Result/],
  ['[find]', /a task gets no arguments/],
  ['[pending, 2]', /every item must be a Result/],
  ['pending', /put the results in an array/],
  ['Promise.all([pending])', /await the list first/],
  ['[pending], { concurency: 2 }', /Did you mean to write 'concurrency'/],
  ['[pending], 2', /'2'.*CollectOptions/],
  ['[pending], { signal: new AbortController() }', /AbortController.*AbortSignal/],
];

export default [
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS} import { all } from 'failure-core';`,
    mistakes: calls('all', SYNC),
  },
  {
    entries: ['full'],
    setup: `${FULL_DECLARATIONS}
      import { all, allAsync, gather, gatherAsync, partition, partitionAsync } from 'failure-core';`,
    mistakes: [
      ['all([pending, pending]);', /allAsync/],
      ['gather([pending, pending]);', /gatherAsync/],
      ['partition([pending, pending]);', /partitionAsync/],
      ...['gather', 'partition'].flatMap((name) => calls(name, SYNC)),
      ...['allAsync', 'gatherAsync', 'partitionAsync'].flatMap((name) => calls(name, ASYNC)),
      ['const [values] = partitionAsync([pending]);', /'Promise<.*Symbol\.iterator/],
    ],
  },
];
