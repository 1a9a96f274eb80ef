// Uses every export of failure-core/mini, with no other entry loaded.
import {
  all, attempt, attemptAsync, chain, Context, defineEnum, defineFail, type DefineOptions, type EnumClass, err, type Err,
  type ErrorOf, type Exit, Fail, type FailClass, type FailOptions, findCause, formatChain, gen, genFn, type InContext, isFail,
  isResult, matchError, ok, type Ok, type Result, rootCause, type ValueOf, type Variant, type Variants, type Without,
  withoutContext,
} from 'failure-core/mini';

const options: DefineOptions = { backtrace: false };
const Base: FailClass<'Gone', (id: number) => string> = defineFail('Gone', (id: number) => `${id} is gone`, options);
export class Gone extends Base {}
export const Port: EnumClass<{ Closed: 'closed' }, 'Port'> = defineEnum('Port', { Closed: 'closed' as const });
type Port = Variants<typeof Port>;
class Rejected<T> extends Fail<'Rejected', T> {
  constructor(value: T, more?: FailOptions) {
    super('Rejected', 'rejected', value, more);
  }
}

const closed: Variant<'Port', 'Closed'> = new Port.Closed();
const find = (id: number): Result<string, InContext<Gone | Port>> => (id === 1 ? ok('root') : err(new Gone(id)).context('no user'));
function* helper(id: number): Generator<Exit<InContext<Gone | Port>>, string> {
  return yield* find(id);
}
export const both = genFn(function* (id: number) {
  return [yield* find(1), yield* helper(id)];
});
const names: ValueOf<ReturnType<typeof both>> = both(1).unwrap();
const error: ErrorOf<ReturnType<typeof both>> = both(2).unwrapErr();
console.log(names.join(), formatChain(error), matchError(error, { Gone: ({ data }) => data, Closed: () => 0 }), closed.name);
console.log(chain(error).length, rootCause(error) === withoutContext(error), findCause(error, Gone)?.data, error instanceof Context);
console.log(JSON.stringify(new Rejected({ id: 7 }, { cause: new TypeError('native') }).context('outer')));

const rest: Result<string, Without<InContext<Gone | Port>, 'Gone'>> = find(2).catchKind('Gone', () => ok('nobody'));
const sides: [Ok<number>, Err<string>] = [ok(1), err('no')];
console.log(rest.unwrap(), JSON.stringify([all(sides), all({ one: sides[0] })]), isResult(rest), isFail(error));

const thrown = attempt(() => { throw 'text'; }).unwrapErr();
console.log(isFail(thrown) && thrown.kind, thrown.message, thrown.cause, [() => 1].map(attempt)[0]?.unwrap(), Array.from([() => 2], attempt)[0]?.unwrap());
const later: Promise<Result<number, Rejected<unknown>>> = gen(async function* () {
  return yield* await attemptAsync(Promise.reject<number>(3), (reason) => new Rejected(reason));
});
console.log(Object.getPrototypeOf(later) === Promise.prototype, (await later).unwrapErr().data);
