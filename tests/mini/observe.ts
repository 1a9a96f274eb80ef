// Prints what one set of entries does. It runs in a process of its own, because loading a full entry changes `mini`.
import { serialize } from 'node:v8';
import * as v from 'valibot';
import { loadedEntries } from '../support/loaded.ts';
import { generate, runProgram } from './programs.ts';

const isMini = process.argv[2] === 'mini';
const names = isMini ? ['core/mini', 'compat/mini', 'web/mini'] : ['core', 'compat', 'web/response'];
const [core, compat, web] = await Promise.all(names.map((name) => import(`failure-${name}`)));
const { attempt, bail, Context, defineEnum, defineFail, err, Fail, formatChain, matchError } = core;

class Gone extends defineFail('Gone', (_) => 'it is gone') {}
class Thrown extends defineFail('Thrown', 'it was thrown', { native: true }) {}
class Private extends defineFail('Private', (_) => 'private') {}
const Model = defineEnum('Model', { Context: 'the prompt is too long', Failure: 'it failed' });
const classes = [Gone, Thrown, Model, compat.InvalidInput];

const request = () =>
  Object.assign(new Error('the request failed'), { config: { token: 'hunter2' }, toJSON: () => 'hunter2' });
const throwing = (value) =>
  attempt(() => {
    throw value;
  }).error;
const cycle = { id: 1 };
cycle.self = cycle;
const refused = new Error('no way to https://app:hunter2@db.test/?page=2');

const ERRORS = {
  'a failure': new Gone({ id: 7 }),
  'under context': new Gone(7, { cause: new TypeError('the row is bad') }).context('a').context({ id: 1 }),
  'an unlisted failure': new Private('hunter2').context('outer'),
  'a native failure': new Thrown().context('outer'),
  'a native error': new RangeError('out of range'),
  'a variant named Context': new Model.Context({ cause: new Error('400') }),
  'a variant named Failure': new Model.Failure({ cause: 'why' }),
  'a bigint': new Gone(7n).context({ id: 8n }),
  'a Date, Map and Set': new Gone([new Date(0), new Map([[1, 2]]), new Set([3])]),
  'a native error in data': new Gone({ last: request(), copy: 'the request failed' }),
  "a native error in a context's value": new Gone(1).context({ op: 'charge', error: request() }),
  'an object with no prototype': new Gone(1).context(Object.assign(Object.create(null), { page: 2 })),
  'a legacy cause': new Gone(1, { cause: Object.assign(new Error('outer'), { cause: () => 'inner' }) }),
  'a repeated message': new Context('a: the row is bad', { cause: new Error('the row is bad') }),
  'control characters': new Gone(1).context('a\n\x1b\u2066'),
  'a string': 'BadAddress',
  'a plain object': { type: 'Declined' },
  'a refused input': compat.validate(v.object({ mail: v.pipe(v.string(), v.email('bad')) }), {
    mail: 'x',
    pin: 'hunter2',
  }).error,
  'a message': bail('it went wrong').error,
  'a thrown string': throwing('hunter2'),
  'a thrown object': throwing({ status: 500, error: request() }),
  'a password in a URL': new Gone(refused.message, { cause: refused }),
  'a cycle': new Gone(cycle).context(cycle),
  'a list': [new Gone(1, { cause: 'why' }), { field: 'age' }],
  'a Response': new Gone(1, { cause: new Response(null, { status: 503 }) }),
  'a member with a cause': Object.assign(new Fail('Many', 'many'), {
    errors: [new Gone(1).context('first')],
  }),
};

/** Replaces each error with its fields, because a stack differs from one machine to the next. */
function described(value) {
  if (value instanceof Error)
    return { name: value.name, message: value.message, data: value.data, cause: described(value.cause) };
  if (Array.isArray(value)) return value.map(described);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, described(field)]));
}
const answer = async (response) => [
  response.status,
  Object.fromEntries(response.headers),
  await response.text(),
];

const OUTPUTS = {
  formatChain,
  matchError: (error) => matchError(error, { _: (subject) => subject?.kind ?? typeof subject }),
  JSON: (error) => JSON.stringify(error),
  toResponse: (error) => answer(web.toResponse(error)),
  'toResponse with a table': (error) => answer(web.toResponse(error, { status: { _: 400 } })),
  'toResponse with classes': (error) => answer(web.toResponse(error, { classes, status: { _: 400 } })),
  fromResponse: async (error) =>
    described((await web.fromResponse(web.toResponse(error, { classes }), classes)).error),
  toPlain: (error) => compat.toPlain(err(error), classes),
  toLog(error) {
    // The docs list `stack`, and the fields that only the full entry has, as differences for every error.
    const {
      stack: _stack,
      context: _context,
      fields: _fields,
      errors: _errors,
      ...shared
    } = compat.toLog(error);
    return shared;
  },
};

const outputs = {};
for (const [name, error] of Object.entries(ERRORS)) {
  for (const [output, print] of Object.entries(OUTPUTS)) {
    outputs[`${name}, in ${output}`] = await Promise.resolve()
      .then(() => print(error))
      .catch((thrown) => ({ threw: described(thrown) }));
  }
}

const programs = [];
for (let seed = 0; seed < Number(process.env.SEEDS ?? 1500); seed++)
  programs.push(await runProgram(generate(seed), core));
// Unlike JSON, this format keeps bigints, dates, collections and cycles.
console.log(serialize({ outputs, programs, entries: loadedEntries() }).toString('base64'));
