import { parseArgs } from 'node:util';
import { attempt, ensure, gen, okOr, runMain } from 'failure-node';
import { runHttp } from './http/load.ts';
import { clearProgress, showProgress } from './progress.ts';
import { EFFORT, runCases, RUNTIMES } from './run.ts';
import { summarize } from './summary.ts';
import { formatHttp, formatRun, formatVerdicts } from './table.ts';
import { hasTarget, judge } from './targets.ts';
import { HEADLINES, type WorkloadId, workloads } from './workloads.ts';

const USAGE = `Usage: pnpm bench [options]

  --all           run every workload, not only ${HEADLINES.join(', ')}
  --runtime NAME  run on node (the default), deno, bun or workerd
  --filter TEXT   run every case whose workload or label contains TEXT
  --http          load-test an HTTP service instead (Node only)
  --json          print JSON instead of tables; pipe it from pnpm --silent bench
  --check         check the speed targets over more rounds, and fail if one is missed (Node and Bun)
  --quick         run each case briefly to check that it works; the times are not meaningful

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
      'invalid arguments; try --help',
    );
    if (values.help) return console.log(USAGE);
    const runtime = yield* okOr(
      RUNTIMES.find((name) => name === values.runtime),
      `--runtime must be node, deno, bun or workerd, not ${values.runtime}`,
    );
    yield* ensure(
      !values.check || runtime === 'node' || runtime === 'bun',
      `--check has no targets for ${runtime}`,
    );
    if (values.http) {
      yield* ensure(
        runtime === 'node' && !values.check,
        '--http runs only on Node, and cannot be combined with --check',
      );
      const rows = await runHttp(values.quick, showProgress);
      clearProgress();
      return console.log(values.json ? JSON.stringify(rows, null, 2) : formatHttp(rows));
    }
    yield* ensure(
      !values.check || !values.quick,
      '--quick cannot be combined with --check, which needs accurate times',
    );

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
    if (!values.check) {
      const text = [formatRun(run), summarize(run.rows).join('\n')].join('\n\n').trimEnd();
      return console.log(values.json ? JSON.stringify(run, null, 2) : text);
    }

    const targets = judge(run.rows, runtime);
    const text = [formatRun(run), formatVerdicts(targets)].join('\n\n');
    console.log(values.json ? JSON.stringify({ ...run, targets }, null, 2) : text);
    yield* ensure(targets.length, '--filter matches no complete target, so there is nothing to check');
    const missed = targets.filter(({ outcome }) => outcome === 'missed').length;
    yield* ensure(missed === 0, `missed ${missed} of ${targets.length} targets`);
  }),
);
