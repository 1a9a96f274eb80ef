import { expect, test } from 'vitest';
import { run, tsx } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
write('port.txt', '70000\n');
write(
  'main.ts',
  `import { readFileSync } from 'node:fs';
  import { attempt, defineEnum, err, genFn, ok, runMain } from 'failure-node';
  const PortError = defineEnum('PortError', { OutOfRange: (port: number) => port + ' is not between 1 and 65535' });
  function parsePort(port: number) {
    return port <= 65535 ? ok(port) : err(new PortError.OutOfRange(port));
  }
  const loadPort = genFn(function* (path: string) {
    const text = yield* attempt(() => readFileSync(path, 'utf8')).context('could not read ' + path);
    return yield* parsePort(Number(text)).context(path + ' is invalid');
  });
  await runMain(() => loadPort('port.txt').context('could not start'));`,
);

const start = (env) => run([...tsx, 'main.ts'], { cwd: dir, env });
const REPORT = `Error: could not start

Caused by:
    0: port.txt is invalid
    1: 70000 is not between 1 and 65535
`;

test('a bad port is reported with each context, and a hint', async () => {
  const stderr = `${REPORT}\nSet FAILURE_BACKTRACE=1 to see a backtrace.\n`;
  expect(await start({})).toEqual({ code: 1, stdout: '', stderr });
});

test('with backtraces on, the first frame is the line that made the failure', async () => {
  const { stderr } = await start({ FAILURE_BACKTRACE: '1' });
  expect(stderr.slice(0, REPORT.length)).toBe(REPORT);
  expect(stderr.slice(REPORT.length)).toMatch(/^\nBacktrace:\n {4}at parsePort \(.*main\.ts:5:/);
});
