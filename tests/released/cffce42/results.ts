// Makes, joins and passes on results, sync and async.
import {
  all, type AsyncResult, asyncResult, attempt, attemptAsync, bail, type Context, defineFail, ensure, type Err, err,
  type ErrorOf, type Exit, type Fallible, fallible, formatChain, gather, gen, genFn, isResult, type Ok, ok, okOr,
  partition, type Result, type ValueOf,
} from 'failure-core';

export class Odd extends defineFail('Odd', (n: number) => `${n} is odd`) {}
export class Bad extends defineFail('Bad', 'bad input') {}

const show = (result: Result<unknown, unknown>) =>
  result.match({ ok: (value) => `ok ${JSON.stringify(value)}`, err: (error) => `err ${formatChain(error)}` });
const print = (...results: Result<unknown, unknown>[]) => console.log(results.map(show).join(' | '));

export const half = (n: number): Result<number, Odd> => (n % 2 ? err(new Odd(n)) : ok(n / 2));
export const quarter = genFn(function* (n: number) {
  if (n < 0) return err(new Bad());
  return yield* half(yield* half(n)).context('the second half');
});
export const declared: (n: number) => Result<number, Odd | Bad | Context<string, Odd>> = quarter;
const value: ValueOf<ReturnType<typeof half>> = 1;
const error: ErrorOf<ReturnType<typeof half>> = new Odd(1);
const sides: [Ok<number>, Err<Odd>] = [ok(value), err(error)];
print(...sides, ...[8, 6, -1].map(quarter));

print(
  half(2).map(String).andThen((text) => ok(text + '!')).tap(() => {}),
  half(1).mapErr((odd) => odd.data).orElse((n) => ok(n + 1)),
  half(1).withContext((odd) => odd.kind).tapErr(() => {}),
  half(1).wrapErr(Bad),
  half(1).wrapErr(Odd, 3),
  quarter(6).catchKind('Odd', (odd) => ok(odd.data)),
);
console.log(half(1).unwrapOr(0), half(1).unwrapOrElse((odd) => odd.data), half(2).orThrow(), half(2).expect('even'));
print(all([half(2), ok('a')]), all({ a: half(1) }), gather(new Set([half(1), half(3)])), ok(partition([half(2)])));
print(bail('no'), ensure(false, () => new Bad()), okOr(0, 'none'), attempt(() => half(1).unwrap()));

// Each of these is given an index and a list as well.
const throwing = [() => 1, (): number => half(1).orThrow()];
print(...throwing.map(attempt), ...(await Promise.all(throwing.map(attemptAsync))));
print(...[1].map(ok), ...['a'].map(err), ...[[half(2)]].map(all), ...[[half(1)]].map(gather));
const bodies = [
  function* () {
    return yield* half(4);
  },
];
print(...bodies.map(gen), ...bodies.map(genFn).map((run) => run()), ...bodies.map(fallible).map((run) => run()));

function* helper(n: number): Generator<Exit<Odd>, number> {
  try {
    return yield* half(n);
  } finally {
    console.log('cleaned up');
  }
}
const owner = {
  step: 2,
  later: genFn(async function* (this: { step: number }, n: number) {
    return (yield* helper(n)) + (yield* asyncResult(half(this.step))) + (yield* await Promise.resolve(half(4)));
  }),
};
const pending: AsyncResult<number, Odd> = owner.later(2);
print(await pending.map(async (n) => n * 2), await owner.later(1).context('later').catchKind('Odd', () => ok(0)));

const erased: (n: number) => Fallible<number> = fallible(function* (n: number) {
  return yield* half(n);
});
console.log(erased(1).unwrapErr().downcast(Odd).unwrap().data, [erased(2), {}].map(isResult).join());
