// The `mini` entries and the full ones must agree, but for the differences in the table of docs/runtimes.md.
import { beforeAll, expect, test } from 'vitest';
import { pages } from '../docs/pages.ts';
import { output, tsx } from '../support/run.ts';
import { generate } from './programs.ts';

let mini, full;
beforeAll(async () => {
  const observe = async (entries) =>
    JSON.parse(await output([...tsx, 'observe.ts', entries], { cwd: import.meta.dirname }));
  [mini, full] = await Promise.all(['mini', 'full'].map(observe));
});

const inEach = (errors, outputs) => errors.flatMap((error) => outputs.map((one) => `${error}, in ${one}`));

/** By the row of the table that lists them. */
const DIFFERENCES = {
  'No `Failure`': inEach(['a thrown string', 'a thrown object'], ['matchError', 'JSON', 'toPlain', 'toLog']),
  '`toPlain` of an unlisted failure': inEach(['an unlisted failure'], ['toPlain']),
  '`toLog`': inEach(['a password in a URL'], ['toLog']),
  'Plainer JSON': inEach(['a legacy cause', 'a refused input', 'a password in a URL', 'a cycle'], ['JSON']),
  'Plainer text': [
    ...inEach(['a cycle', 'a list', 'a Response', 'a member with a cause'], ['formatChain', 'toLog']),
    'a cycle, in toResponse',
    'a Response, in JSON',
  ],
};

test('every output of every error is the same, but for the listed differences', () => {
  const differing = Object.keys(full.outputs).filter((name) => mini.outputs[name] !== full.outputs[name]);
  expect(differing.sort()).toEqual(Object.values(DIFFERENCES).flat().sort());
});

test.each(Object.keys(DIFFERENCES))('the docs list the difference %s', (row) => {
  expect(pages.find(({ path }) => path === 'docs/runtimes.md').text).toContain(`\n| ${row} `);
});

test('on mini alone, no field of a native error and no thrown text reaches a client', () => {
  const forClients = Object.entries(mini.outputs).filter(
    ([name, text]) => /Response( with.*)?$|toPlain$/.test(name) && !text.includes('threw'),
  );
  expect(forClients.length).toBeGreaterThan(100);
  expect(forClients.filter(([, text]) => text.includes('hunter2'))).toEqual([]);
});

test('generated programs give the same values, errors and order of effects', () => {
  full.programs.forEach((log, seed) =>
    expect(mini.programs[seed], `seed ${seed}: ${generate(seed)}`).toEqual(log),
  );
  const outcomes = full.programs.map((log) =>
    log.at(-2) === 'threw' ? log.at(-1).name : log.at(-1).fields[0].join(),
  );
  expect(outcomes).toEqual(expect.arrayContaining(['ok,true', 'ok,false', 'Panic', 'AggregateError']));
  expect(outcomes).not.toContain('SyntaxError');
});
