import { genFn, okOr, runMain } from 'failure-node';
import { loadSettings } from './settings.ts';

const main = genFn(function* main() {
  const path = yield* okOr(process.argv[2], 'usage: main.ts <settings.json>');
  const { host, port, logLevel } = yield* loadSettings(path).context('could not start');
  console.log(`would listen on ${host}:${port}, logging at ${logLevel}`);
});

// 66 is EX_NOINPUT of sysexits.h. Any other error exits with 1.
await runMain(main, { exitCode: { Unreadable: 66 } });
