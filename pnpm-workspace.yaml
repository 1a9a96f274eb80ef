packages:
  - packages/*
  - internal
  - apps/*
  - examples
  - examples/wrangler
  - tests
  - tests/runtimes

# Each script installs what it needs. This ends that at once when nothing has changed.
optimisticRepeatInstall: true

# Whoever installs a package from git gets the root's devDependencies, so the test frameworks are listed in `tests`.
# This makes them visible to the tests in every other folder.
publicHoistPattern:
  - '@typescript-eslint/rule-tester'
  - expect
  - fast-check
  - vitest

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - sharp
  - unrs-resolver

overrides:
  # It is a peer of vitest, so two versions would give two copies of vitest, and the matchers' types would extend one.
  '@opentelemetry/api': ~1.9.1
