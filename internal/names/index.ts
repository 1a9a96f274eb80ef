// What the lint rules, the compile step and the codemod know of our functions and methods. They import it as
// 'failure-names', and a test checks it against the real exports.

/** Our functions, by what a call of one does. */
export const FUNCTIONS = {
  alwaysOk: ['ok', 'okAsync'],
  alwaysErr: ['err', 'errAsync', 'bail'],
  /** They put their last argument, or a failure made of it, into a new `Err`. */
  makesErr: ['err', 'errAsync', 'bail', 'ensure', 'okOr'],
  /** They run something at once, and catch what it throws. */
  attempts: ['attempt', 'attemptAsync'],
  /** They return a function of which each call is an attempt. */
  wrapsAttempt: ['attemptFn', 'attemptAsyncFn'],
  /** They take a generator function. */
  runsBody: ['genFn', 'gen', 'fallible'],
  /** They return a function that returns a result. */
  definesFunction: ['genFn', 'fallible', 'attemptFn', 'attemptAsyncFn'],
  /** They return a result that has the error of their first argument, or of one of its items. */
  passesOn: ['asyncResult', 'andThenAsync', 'all', 'allAsync', 'gather', 'gatherAsync'],
  /** They run a task, and return its result or a failure of their own. */
  runsTask: ['retry', 'timeout'],
  /** They return a result that was made elsewhere or from data. */
  converts: [
    'fromResult',
    'fromPlain',
    'fromResponse',
    'readJson',
    'deserialize',
    'deserializeResult',
    'validate',
    'validateAsync',
  ],
  /** They return `[values, errors]`. */
  partitions: ['partition', 'partitionAsync'],
  /** They return what one of their callbacks returns. */
  matches: ['matchError', 'inContext'],
} as const;

/** The methods of a result, by what a call of one does. */
export const METHODS = {
  /** They leave an `Ok` as it is, and an `Err` an `Err`. */
  keepsSide: ['context', 'withContext', 'wrapErr', 'mapErr', 'tapErr'],
  /** Their callback returns the next result. */
  continues: ['andThen', 'orElse', 'catchKind'],
  /** They leave an `Err` as it is. Arrays and streams have methods of these names too. */
  onValue: ['map', 'tap'],
  /** They ignore what their callback returns. */
  looks: ['tap', 'tapErr'],
  /** Their callback is given the error. */
  onError: ['withContext', 'mapErr', 'tapErr', 'orElse', 'catchKind', 'unwrapOrElse'],
  /** They return what one of their handlers returns. */
  matches: ['match'],
  tests: ['isOk', 'isErr'],
  /** They return a value or an error, and no result. */
  unwraps: ['unwrap', 'unwrapErr', 'unwrapOr', 'unwrapOrElse', 'expect', 'orThrow'],
} as const;

export type FunctionName = (typeof FUNCTIONS)[keyof typeof FUNCTIONS][number];
export type MethodName = (typeof METHODS)[keyof typeof METHODS][number];

const isIn =
  <Group extends string>(table: Record<Group, readonly string[]>) =>
  (name: string | undefined, ...groups: Group[]): boolean =>
    groups.some((group) => table[group].includes(name ?? ''));

/** Whether a name is that of one of our functions in any of some groups. */
export const isFunctionIn = isIn(FUNCTIONS);

/** Whether a name is that of a method of a result in any of some groups. */
export const isMethodIn = isIn(METHODS);

export { FROM_PARAMETER, IN_ASYNC_FUNCTION, PASSED_AS_ARGUMENT, STORED } from './flags.ts';
