import { parseArgs } from 'node:util';
import { attempt, ensure, gen, okOr, runMain } from 'failure-node';
import { clearProgress, showProgress } from './progress.ts';
import { EFFORT, runCases, RUNTIMES } from './run.ts';
import { formatRun } from './table.ts';
import { hasTarget, judge } from './targets.ts';
import { HEADLINES, type WorkloadId, workloads } from './workloads.ts';

const USAGE = `Usage: pnpm bench [options]

  --all                    every workload, not only ${HEADLINES.join(', ')}
  --runtime node|deno|bun  what runs the cases (default node)
  --filter TEXT            the cases, of any workload, whose workload or entrant contains TEXT
  --json                   print JSON in place of the table; pipe it from pnpm --silent bench
  --check                  run the cases with a target for more rounds, and fail on a miss; Node only
  --quick                  run each case for a moment, to see that it works

Workloads: ${Object.keys(workloads).join(', ')}`;

const flag = { type: 'boolean', default: false } as const;
const options = {
  runtime: { type: 'string', default: 'node' },
  filter: { type: 'string', default: '' },
  all: flag,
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
    const isWanted = (workload: WorkloadId, label: string) =>
      `${workload} ${label}`.toLowerCase().includes(values.filter.toLowerCase()) &&
      (values.all ||
        (values.check ? hasTarget(workload, label) : values.filter !== '' || HEADLINES.includes(workload)));
    const run = await runCases({ runtime, isWanted, ...effort }, showProgress);
    clearProgress();
    yield* ensure(run.rows.length, `no case matches --filter ${values.filter}; try --help`);
    const targets = runtime === 'node' && !values.quick ? judge(run.rows) : [];
    console.log(values.json ? JSON.stringify({ ...run, targets }, null, 2) : formatRun(run, targets));

    if (!values.check) return;
    yield* ensure(targets.length, 'the filter leaves no target to check');
    const missed = targets.filter(({ outcome }) => outcome === 'missed').length;
    yield* ensure(missed === 0, `missed ${missed} of ${targets.length} targets`);
  }),
);
