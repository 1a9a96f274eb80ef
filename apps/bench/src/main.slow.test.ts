// Shows that the bench works, and so that every entrant gives the right answers. It judges no time.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { childEnv, executables } from 'failure-runtimes';
import { expect, test } from 'vitest';
import { judge, TARGETS } from './targets.ts';
import { workloads } from './workloads.ts';

const bench = (...args) =>
  spawnSync(executables.node, ['--import', 'tsx', 'main.ts', ...args], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    env: childEnv(),
    encoding: 'utf8',
  });

test('a quick run measures every workload, and all that the targets need', () => {
  const { status, stdout, stderr } = bench('--quick', '--all', '--json');
  expect(status, stderr).toBe(0);
  const { rows } = JSON.parse(stdout);
  expect([...new Set(rows.map(({ workload }) => workload))]).toEqual(Object.keys(workloads));
  expect(rows.filter(({ ns }) => !(ns > 0))).toEqual([]);
  expect(judge(rows)).toHaveLength(TARGETS.length);
});

test('a plain run has the headline workloads, with mini, and ends with three sentences and no target', () => {
  const { stdout } = bench('--quick');
  const [, ...tables] = stdout.trimEnd().split('\n\n');
  expect(tables.pop()).toMatch(/^When nothing fails.*\d ns.*\nAn error .* throw .*\nReturn traces add .*$/);
  expect(tables.map((table) => table.split('  ')[0])).toEqual(
    ['classes', 'service', 'return'].map((id) => workloads[id].title),
  );
  for (const table of tables) expect(table).toContain('failure, mini');
  expect(stdout).not.toMatch(/target|missed/i);
});

test.each(['deno', 'bun', 'workerd'])('it prints a table of the filtered cases on %s', (runtime) => {
  const { status, stdout, stderr } = bench('--quick', '--runtime', runtime, '--filter', 'chain');
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/andThen, andThen, map[^]*neverthrow +\d/);
  expect(stdout).not.toContain('yield*');
});

test('it loads each version of the HTTP service at each rate', () => {
  const { status, stdout, stderr } = bench('--http', '--quick', '--json');
  expect(status, stderr).toBe(0);
  expect(
    JSON.parse(stdout).filter(({ perSecond, slowest }) => perSecond[0] > 0 && slowest[0] > 0),
  ).toHaveLength(15);
});

test.each([
  [['--runtime', 'rhino'], '--runtime must be node, deno, bun or workerd, not rhino'],
  [['--filter', 'no such case'], 'no case matches'],
  [['--quick', '--check'], '--quick cannot be combined with --check'],
  [['--runtime', 'workerd', '--check'], 'no targets for workerd'],
  [['--fast'], 'invalid arguments'],
])('it refuses %j', (args, message) => {
  const { status, stderr } = bench(...args);
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});
