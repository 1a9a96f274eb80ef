packages:
  - packages/*
  - internal/*
  - apps/*
  - examples
  - tests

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
