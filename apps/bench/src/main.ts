import { parseArgs } from 'node:util';
import { attempt, bail, ensure, gen, okOr, runMain } from 'failure-node';
import { clearProgress, showProgress } from './progress.ts';
import { EFFORT, runCases, RUNTIMES } from './run.ts';
import { formatRun } from './table.ts';
import { hasTarget, judge } from './targets.ts';
import { workloads } from './workloads.ts';

const USAGE = `Usage: pnpm bench [options]

  --runtime node|deno|bun  what runs the cases (default node)
  --filter TEXT            only cases whose workload or entrant contains TEXT
  --json                   print JSON in place of the table; pipe it from pnpm --silent bench
  --check                  run more rounds, and fail if a target is missed; Node only
  --quick                  run each case for a moment, to see that it works

Workloads: ${Object.keys(workloads).join(', ')}`;

const flag = { type: 'boolean', default: false } as const;
const options = {
  runtime: { type: 'string', default: 'node' },
  filter: { type: 'string', default: '' },
  json: flag,
  check: flag,
  quick: flag,
  help: flag,
} as const;

await runMain(() =>
  gen(async function* () {
    const args = process.argv.slice(2).filter((arg) => arg !== '--');
    const { values } = yield* attempt(() => parseArgs({ args, options })).context(
      'bad arguments; try --help',
    );
    if (values.help) return console.log(USAGE);
    const runtime = yield* okOr(
      RUNTIMES.find((name) => name === values.runtime),
      `--runtime must be node, deno or bun, not ${values.runtime}`,
    );
    yield* ensure(
      !values.check || runtime === 'node',
      '--check needs --runtime node: the targets are set for Node',
    );
    yield* ensure(!values.check || !values.quick, '--quick is too brief for --check');

    const effort = values.quick ? EFFORT.quick : values.check ? EFFORT.thorough : EFFORT.usual;
    const run = await runCases({ runtime, filter: values.filter, ...effort }, hasTarget, showProgress);
    clearProgress();
    yield* ensure(run.rows.length, `no case matches --filter ${values.filter}; try --help`);
    const targets = runtime === 'node' && !values.quick ? judge(run.rows) : [];
    console.log(values.json ? JSON.stringify({ ...run, targets }, null, 2) : formatRun(run, targets));

    if (!values.check) return;
    const missed = targets.filter(({ isMet }) => isMet === false).length;
    if (missed) return bail(`missed ${missed} of ${targets.length} targets`);
    return ensure(
      targets.some(({ isMet }) => isMet),
      'the filter leaves no target to check',
    );
  }),
);
