// Uses the options of runMain, and the rest of failure-node.
import { defineFail, errorCode, formatChain, type InContext, ok, type Result, runMain, shutdownSignal } from 'failure-node';

export class Usage extends defineFail('Usage', 'bad usage') {}
export class Down extends defineFail('Down', 'down') {}
type Outcome = Result<void, InContext<Usage | Down>>;
const main = (): Outcome => ok(console.log('ran'));
const codes = { Usage: 2, Down: 69 };
const options = { exitCode: { Usage: 2 } as const, format: formatChain };
export const start = <E,>(run: () => Promise<Result<void, E>>): Promise<void> => runMain(run, { format: (error) => formatChain(error) });

await runMain(main, { exitCode: codes, format: (error) => error.message });
await runMain(async () => main(), options);
await runMain<Outcome>(main, { exitCode: undefined, format: undefined });
await runMain(() => console.log('returned nothing'), { exitCode: { Anything: 3 } });
await Promise.resolve(main).then(runMain);
await start(async () => main());
const signal: AbortSignal = shutdownSignal();
console.log(signal.aborted, [Object.assign(new Error('gone'), { code: 'ENOENT' }), new Down({ cause: { code: 'EPIPE' } })].map(errorCode).join());
