// Seeded programs that use what the entries have in common.
import { picker } from '../../packages/unplugin-failure/tests/generate.ts';

const SET_UP = `const { all, bail, downcastRef, ensure, inContext, okOr, attempt, attemptAsync, chain, Context, defineEnum, defineFail, err, Fail, findCause, gen, genFn, isFail,
    isResult, matchError, ok, rootCause, withoutContext } = entry;
  class Gone extends defineFail('Gone', 'gone') {}
  class Odd extends defineFail('Odd', (data) => 'odd ' + data.id) {}
  const Port = defineEnum('Port', { Closed: 'closed', Range: (port) => 'port ' + port });
  const fail = (value) => { throw value; };
  const note = (value) => (log.push(show(value)), value);`;

const ERRORS = [
  'new Gone()',
  'new Odd({ id: 1 })',
  'new Odd()',
  'new Port.Range(7, { cause: "low" })',
  'new TypeError("native")',
  '"text"',
  '{ code: 1 }',
  'undefined',
  'new Context(new Port.Closed())',
  'new Gone().context({ id: 2 }).map(String)',
];
const STEPS = [
  'map(note)',
  'mapErr(() => ERROR)',
  'andThen(() => RESULT)',
  'orElse(() => RESULT)',
  'tap(note)',
  'tapErr(note)',
  'context("step")',
  'context(ERROR)',
  'withContext(note)',
  'wrapErr(Gone)',
  'wrapErr(Odd, { id: 3 })',
  'wrapErr(Port.Range)',
  'catchKind("Gone", () => RESULT)',
  'catchKind(Port, (inner, whole) => ok(note([inner, whole])))',
];
const READS = [
  'isOk()',
  'isErr()',
  'unwrapOr(0)',
  'unwrapOrElse(note)',
  'orThrow()',
  'unwrap()',
  'expect("sure")',
  'unwrapErr()',
  'match({ ok: note, err: (e) => [chain(e), rootCause(e), withoutContext(e), findCause(e, Gone), downcastRef(e, Port), isFail(e)] })',
  'unwrapOrElse((e) => matchError(e, { Gone: note, Range: note }))',
  'unwrapOrElse((e) => matchError(e, { Odd: () => 1, _: note }))',
];

export function generate(seed) {
  const pick = picker(seed);
  const fill = (text, depth) =>
    text.replace(/ERROR|RESULT|BODY/g, (hole) =>
      hole === 'ERROR' ? pick(ERRORS) : hole === 'RESULT' ? result(depth + 1) : body(depth + 1, false),
    );
  function result(depth) {
    const simple = [
      'ok(1)',
      'ok()',
      'ok("a")',
      'err(ERROR)',
      'bail(new Gone())',
      'ensure(0, () => new Odd())',
      'okOr(null, new Gone())',
      'attempt(() => inContext("inner", () => RESULT.orThrow()))',
      'attempt(() => fail(new RangeError("thrown")))',
      'attempt(() => fail(ERROR), note)',
    ];
    const nested = [
      'all([RESULT, RESULT])',
      'all({ a: RESULT })',
      'gen(function* () { BODY })',
      ...STEPS.map((step) => `RESULT.${step}`),
    ];
    return fill(pick(depth < 4 ? [...simple, ...nested] : simple), depth);
  }
  function body(depth, isAsync) {
    const plain = [
      'note(yield* RESULT);',
      'if (yield* RESULT) return RESULT;',
      `note(RESULT.${pick(READS)});`,
    ];
    const blocks = [
      'try { INNER } finally { INNER }',
      'try { INNER } catch (thrown) { note(thrown); }',
      'for (const _ of [1, 2]) { INNER }',
    ];
    const waits = [
      'note(yield* await attemptAsync(async () => 2));',
      'yield* await attemptAsync(Promise.reject(ERROR), note);',
      'yield* ok(Promise.resolve(3));',
      'note(await gen(async function* () { INNER }));',
    ];
    const choices = [...plain, ...(depth < 3 ? [...blocks, ...(isAsync ? waits : [])] : [])];
    return [0, 1]
      .map(() => fill(pick(choices), depth).replace(/INNER/g, () => body(depth + 1, isAsync)))
      .join(' ');
  }
  const isAsync = seed % 2 > 0;
  return `return genFn(${isAsync ? 'async ' : ''}function* () { ${body(0, isAsync)} return 'end'; })();`;
}

/** A value as data that JSON can carry. */
function show(value) {
  if (Array.isArray(value)) return value.map(show);
  if (value === undefined) return '<undefined>';
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).map(([key, field]) => [key, show(field)]);
  if (!(value instanceof Error)) return { isResult: 'isOk' in value, fields };
  return {
    name: value.name,
    message: value.message,
    fields,
    cause: show(value.cause),
    errors: show(value.errors),
  };
}

export async function runProgram(source, entry) {
  const log = [];
  // Another task logs each microtask turn, so the two entries must also wait equally long.
  let isRunning = true;
  const turns = (async () => {
    while (isRunning) await log.push('turn');
  })();
  try {
    log.push(show(await new Function('entry', 'log', 'show', SET_UP + source)(entry, log, show)));
  } catch (thrown) {
    log.push('threw', show(thrown));
  }
  isRunning = false;
  await turns;
  return log;
}
