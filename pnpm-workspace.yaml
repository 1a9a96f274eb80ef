packages:
  - packages/*
  - internal/*/*
  - apps/*
  - examples
  - examples/wrangler
  - tests
  - tests/runtimes

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - sharp
  - unrs-resolver
