packages:
  - packages/*
  - internal/*/*
  - apps/*
  - examples
  - tests
  - tests/runtimes

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - sharp
  - unrs-resolver
