// The `mini` entries and the full ones must agree, except for the differences in the table of docs/mini.md.
import { inspect } from 'node:util';
import { deserialize } from 'node:v8';
import { beforeAll, describe, expect, test } from 'vitest';
import { pages } from '../docs/pages.ts';
import { MINI_ENTRIES } from '../support/loaded.ts';
import { output, tsx } from '../support/run.ts';
import { generate } from './programs.ts';

let mini, full;
beforeAll(async () => {
  const observe = async (entries) =>
    deserialize(
      Buffer.from(await output([...tsx, 'observe.ts', entries], { cwd: import.meta.dirname }), 'base64'),
    );
  [mini, full] = await Promise.all(['mini', 'full'].map(observe));
});

const json = JSON.stringify;
const GONE = { name: 'Gone', kind: 'Gone', message: 'it is gone' };
const UNTYPED = { name: 'Failure', kind: 'Failure' };
const THROWN = { status: 500, error: { name: 'Error', message: 'the request failed' } };
const THROWN_TEXT = '{"status":500,"error":"Error"}';
const CYCLE = { id: 1, self: '[circular]' };

const logOfGone = (message, data) => ({ ...GONE, type: 'Gone', message, data });
const logOfValue = (message) => ({ name: 'Error', type: 'Error', message });
const logOfUntyped = (message) => ({ ...UNTYPED, type: 'Failure', message });
const jsonOfGone = (data, cause) => json({ ...GONE, data, cause });
const jsonOfUntyped = (message) => json({ ...UNTYPED, message, cause: { message } });
const jsonOfRefused = (message) => jsonOfGone(message, { name: 'Error', message });
const jsonOfInvalid = (errors) =>
  json({
    name: 'InvalidInput',
    kind: 'InvalidInput',
    message: 'the input is invalid',
    data: [{ kind: 'validation', type: 'email', expected: null, message: 'bad', path: ['mail'] }],
    errors,
  });
const serverError = (detail) => [
  500,
  { 'content-type': 'application/problem+json', 'x-content-type-options': 'nosniff' },
  json({ type: 'about:blank', title: 'Internal Server Error', status: 500, detail }),
];

/** Each difference, under the row of the table that lists it: the value on `mini`, then the value on the full entry. */
const DIFFERENCES = {
  'No `Failure`': {
    'a thrown string, in matchError': ['Failure', 'string'],
    'a thrown string, in JSON': [jsonOfUntyped('hunter2'), json({ message: 'hunter2' })],
    'a thrown string, in toPlain': [
      { threw: { name: 'Failure', message: 'hunter2', cause: 'hunter2' } },
      { threw: 'hunter2' },
    ],
    'a thrown string, in toLog': [logOfUntyped('hunter2'), logOfValue('hunter2')],
    'a thrown object, in matchError': ['Failure', 'object'],
    'a thrown object, in JSON': [jsonOfUntyped(THROWN_TEXT), json({ message: THROWN_TEXT })],
    'a thrown object, in toPlain': [
      { threw: { name: 'Failure', message: THROWN_TEXT, cause: THROWN } },
      { threw: THROWN },
    ],
    'a thrown object, in toLog': [logOfUntyped(THROWN_TEXT), logOfValue(THROWN_TEXT)],
  },
  '`toPlain` of an unlisted failure': {
    'an unlisted failure, in toPlain': ['Private', 'Error'].map((name) => ({
      threw: { name, message: 'outer', cause: { name: 'Private', message: 'private' } },
    })),
  },
  '`toLog`': {
    'a password in a URL, in toLog': ['[left out]', 'page=2'].map((query) =>
      logOfGone(`it is gone: no way to https://db.test/?${query}`, `no way to https://db.test/?${query}`),
    ),
  },
  'Plainer JSON': {
    'a cycle, in JSON': [
      json({ name: 'Gone', kind: 'Context', message: '[unprintable]: it is gone' }),
      json({
        name: 'Gone',
        kind: 'Context',
        message: json(CYCLE),
        data: CYCLE,
        cause: { ...GONE, data: CYCLE },
      }),
    ],
    'a legacy cause, in JSON': [
      jsonOfGone(1, { name: 'Error', message: 'outer' }),
      jsonOfGone(1, { name: 'Error', message: 'outer', cause: { message: 'inner' } }),
    ],
    'a refused input, in JSON': [jsonOfInvalid(['mail: bad']), jsonOfInvalid([{ message: 'mail: bad' }])],
    'a password in a URL, in JSON': [
      jsonOfRefused('no way to https://app:hunter2@db.test/?page=2'),
      jsonOfRefused('no way to https://db.test/?page=2'),
    ],
  },
  'Plainer text': {
    'a cycle, in formatChain': ['[unprintable]: it is gone', `${json(CYCLE)}: it is gone`],
    'a cycle, in toLog': [
      logOfGone('[unprintable]: it is gone', CYCLE),
      logOfGone(`${json(CYCLE)}: it is gone`, CYCLE),
    ],
    'a cycle, in toResponse': [serverError('[unprintable]'), serverError(json(CYCLE))],
    'a list, in formatChain': ['it is gone,{"field":"age"}', '2 failures [it is gone: why; {"field":"age"}]'],
    'a list, in toLog': [
      logOfValue('it is gone,{"field":"age"}'),
      logOfValue('2 failures [it is gone: why; {"field":"age"}]'),
    ],
    'a Response, in formatChain': ['it is gone: [object Response]', 'it is gone: Response 503'],
    'a Response, in JSON': [
      jsonOfGone(1, { message: '[object Response]' }),
      jsonOfGone(1, { message: 'Response 503' }),
    ],
    'a Response, in toLog': [
      logOfGone('it is gone: [object Response]', 1),
      logOfGone('it is gone: Response 503', 1),
    ],
  },
};

test('the mini side loads no full entry', () => {
  expect(mini.entries).toEqual(MINI_ENTRIES);
  expect(full.entries).toContain('failure-core/index');
});

test('every output that is not listed is the same on both sides', () => {
  const listed = Object.values(DIFFERENCES).flatMap(Object.keys);
  const unlisted = ({ outputs }) => Object.entries(outputs).filter(([name]) => !listed.includes(name));
  expect(unlisted(mini)).toStrictEqual(unlisted(full));
});

test('only toPlain throws, on either side', () => {
  const throwing = ({ outputs }) =>
    Object.keys(outputs).filter((name) => outputs[name].threw && !name.endsWith('toPlain'));
  expect(throwing(full)).toEqual([]);
  expect(throwing(mini)).toEqual([]);
});

describe.each(Object.entries(DIFFERENCES))('the difference %s', (row, values) => {
  test('is in the docs', () => {
    expect(pages.find(({ path }) => path === 'docs/mini.md').text).toContain(`\n| ${row} `);
  });

  test.each(Object.entries(values))('%s', (name, [onMini, onFull]) => {
    expect({ mini: mini.outputs[name], full: full.outputs[name] }).toEqual({ mini: onMini, full: onFull });
  });
});

test('on mini alone, no field of a native error and no thrown text reaches a client', () => {
  const forClients = Object.entries(mini.outputs).filter(
    ([name, value]) => /Response( with.*)?$|toPlain$/.test(name) && !value.threw,
  );
  expect(forClients.length).toBeGreaterThan(100);
  expect(forClients.filter(([, value]) => inspect(value, { depth: null }).includes('hunter2'))).toEqual([]);
});

test('generated programs have the same values, errors and order of effects', () => {
  full.programs.forEach((log, seed) =>
    expect(mini.programs[seed], `seed ${seed}: ${generate(seed)}`).toEqual(log),
  );
  const outcomes = full.programs.map((log) =>
    log.at(-2) === 'threw' ? log.at(-1).name : log.at(-1).fields[0].join(),
  );
  expect(outcomes).toEqual(expect.arrayContaining(['ok,true', 'ok,false', 'Panic', 'AggregateError']));
  expect(outcomes).not.toContain('SyntaxError');
});
