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
