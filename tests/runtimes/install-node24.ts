// Installs conda-forge's Node 24 for the tests, where there is a micromamba to do it. Node's makers put none on npm.
import { spawnSync } from 'node:child_process';
import { hasNode24, NODE24_FOLDER } from './index.ts';

if (!hasNode24) {
  const args = [
    'create',
    '-yq',
    '-p',
    NODE24_FOLDER,
    '--override-channels',
    '-c',
    'conda-forge',
    'nodejs=24',
  ];
  const { error, status } = spawnSync('micromamba', args, { stdio: 'inherit' });
  if (error) console.warn(`The tests on Node 24 are SKIPPED: could not run micromamba (${error.message}).`);
  else process.exitCode = status ?? 1;
}
