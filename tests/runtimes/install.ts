// Installs conda-forge's builds of the runtimes and tools that only tests need, where there is a micromamba to do it.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FROM_CONDA } from './index.ts';

for (const { label, spec, executable } of FROM_CONDA.filter(({ executable }) => !existsSync(executable))) {
  const args = [
    'create',
    '-yq',
    '-p',
    join(executable, '../..'),
    '--override-channels',
    '-c',
    'conda-forge',
    spec,
  ];
  const { error, status } = spawnSync('micromamba', args, { stdio: 'inherit' });
  if (error)
    console.warn(`The tests that need ${label} are SKIPPED: could not run micromamba (${error.message}).`);
  else if (status !== 0) process.exitCode = 1;
}
