import { parseArgs } from 'node:util';
import { attempt, ensure, gen, okOr, runMain } from 'failure-node';
import { runHttp } from './http/load.ts';
import { clearProgress, showProgress } from './progress.ts';
import { EFFORT, runCases, RUNTIMES } from './run.ts';
import { formatHttp, formatRun } from './table.ts';
import { hasTarget, judge, judgeWorkerd } from './targets.ts';
import { HEADLINES, type WorkloadId, workloads } from './workloads.ts';

const USAGE = `Usage: pnpm bench [options]

  --all           every workload, not only ${HEADLINES.join(', ')}
  --runtime NAME  what runs the cases: node (the default), deno, bun or workerd
  --filter TEXT   the cases, of any workload, whose workload or entrant contains TEXT
  --http          load a whole service over HTTP instead, on Node
  --json          print JSON in place of the table; pipe it from pnpm --silent bench
  --check         run the cases with a target for more rounds, and fail on a miss; not on Deno
  --quick         run each case for a moment, to see that it works

Workloads: ${Object.keys(workloads).join(', ')}`;

const flag = { type: 'boolean', default: false } as const;
const options = {
  runtime: { type: 'string', default: 'node' },
  filter: { type: 'string', default: '' },
  all: flag,
  http: flag,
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
      `--runtime must be node, deno, bun or workerd, not ${values.runtime}`,
    );
    yield* ensure(!values.check || runtime !== 'deno', '--check has no targets for Deno');
    if (values.http) {
      yield* ensure(runtime === 'node' && !values.check, '--http runs on Node, and has no targets');
      const rows = await runHttp(values.quick, showProgress);
      clearProgress();
      return console.log(values.json ? JSON.stringify(rows, null, 2) : formatHttp(rows));
    }
    yield* ensure(!values.check || !values.quick, '--quick is too brief for --check');

    const isPlain = !values.all && !values.check && values.filter === '';
    const effort = EFFORT[values.quick ? 'quick' : values.check ? 'thorough' : isPlain ? 'brief' : 'usual'];
    const isWanted = (workload: WorkloadId, label: string) =>
      `${workload} ${label}`.toLowerCase().includes(values.filter.toLowerCase()) &&
      (isPlain
        ? HEADLINES.includes(workload)
        : values.all || !values.check || hasTarget(workload, label, runtime));
    const run = await runCases({ runtime, isWanted, ...effort }, showProgress);
    clearProgress();
    yield* ensure(run.rows.length, `no case matches --filter ${values.filter}; try --help`);
    const needsNode = runtime === 'workerd' && values.check;
    const onNode = needsNode
      ? (await runCases({ runtime: 'node', isWanted, ...effort }, showProgress)).rows
      : [];
    const verdicts = runtime === 'workerd' ? judgeWorkerd(run.rows, onNode) : judge(run.rows, runtime);
    const targets = values.quick ? [] : verdicts;
    console.log(values.json ? JSON.stringify({ ...run, targets }, null, 2) : formatRun(run, targets));

    if (!values.check) return;
    yield* ensure(targets.length, 'the filter leaves no target to check');
    const missed = targets.filter(({ outcome }) => outcome === 'missed').length;
    yield* ensure(missed === 0, `missed ${missed} of ${targets.length} targets`);
  }),
);
