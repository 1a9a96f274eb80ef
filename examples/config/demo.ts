// Runs main.ts on a good, a missing and a broken file, with backtraces off and then on.
import { spawnSync } from 'node:child_process';
import { ensure, gather, runMain } from 'failure-node';

const FILES = [
  ['good.json', 0],
  ['missing.json', 66],
  ['broken.json', 1],
] as const;

function show(setting: string, file: string, expected: number) {
  console.log(`\n$ FAILURE_BACKTRACE=${setting} tsx main.ts ${file}`);
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'main.ts', file], {
    cwd: new URL('.', import.meta.url),
    env: { ...process.env, FAILURE_BACKTRACE: setting },
    // Reports go to stdout too, so that they stay in order with the lines around them.
    stdio: ['ignore', 1, 1],
  });
  console.log(`(exit code ${status})`);
  return ensure(status === expected, `${file} should exit with ${expected}`);
}

await runMain(() =>
  gather(['0', '1'].flatMap((setting) => FILES.map(([file, code]) => show(setting, file, code)))),
);
