// Defines, wraps, reads and matches failures.
import {
  AggregateFail, Backtrace, backtraceOf, type BacktraceProvider, causes, chain, Context, defineEnum, defineFail,
  type DefineOptions, downcastRef, type EnumClass, errMsg, Fail, type FailClass, type FailOptions, Failure,
  findCause, formatChain, type Frame, isFail, matchError, report, rootCause, setBacktraceProvider, type Variants,
} from 'failure-core';

const quiet: DefineOptions = { backtrace: false };
export const Done: FailClass<'Done', string> = defineFail('Done', 'done', quiet);
export class Io extends defineFail('Io', (path: string, cause: Error) => `${path}: ${cause.message}`) {}
export const Port: EnumClass<{ Missing: string; Range: (port: number) => string }> = defineEnum('Port', {
  Missing: 'no port',
  Range: (port: number) => `${port} is too big`,
});
export type Port = Variants<typeof Port>;
export class Rejected<T> extends Fail<'Rejected', T> {
  static override backtrace = false;
  status = 422;
  constructor(value: T, options?: FailOptions) {
    super('Rejected', `${String(value)} was rejected`, value, options);
  }
}
export class Step<E> extends Context<number, E> {}

const io = new Io('a.txt', { cause: new RangeError('too far') });
const explained: Context<string, Context<number, Io>> = io.context(1).context('loading');
const widened: Context<unknown, Error> = explained;
console.log(formatChain(widened), explained.cause.cause.data, explained.map((text) => text.length).message);
console.log(report(new AggregateFail([explained, new Done(), new Step(2, { cause: new Rejected(3) })])));
console.log(JSON.stringify(explained), explained.stack, Object.keys(io).join());
console.log(chain(explained).length, causes(explained).length, String(rootCause(explained)));
console.log(downcastRef(explained, Io)?.data, findCause(explained, RangeError)?.message);

const ports: Context<string, Port>[] = [new Port.Missing().context('a'), new Port.Range(70000).context('b')];
console.log(ports.map((error) => matchError(error, { Missing: () => 0, Range: ({ data }) => data })).join());

const erased: Failure[] = [io, 'text', errMsg('plain')].map(Failure.from);
console.log(erased.map(formatChain).join(' | '), erased.every(isFail), erased.map(report).length);
console.log(erased.map((one) => [one.kind, one.downcast(Io).ok, one.backtrace.isEmpty, String(one.asFail())]).join(' '));

class Fixed extends Backtrace {
  override get isEmpty() {
    return false;
  }
  override get frames(): readonly Frame[] {
    return [{ function: 'here', file: 'a.ts', line: 1, column: 2 }];
  }
  override toString() {
    return '    at here';
  }
}
const provider: BacktraceProvider = { capture: () => new Fixed(), nativeStacks: () => 'no stacks' };
setBacktraceProvider(provider);
console.log(report(errMsg('traced')), backtraceOf(new Port.Missing())?.frames[0]?.line, backtraceOf(new Done()));
