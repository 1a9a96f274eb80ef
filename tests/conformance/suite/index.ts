import * as compat from 'failure-compat';
import * as core from 'failure-core';
import * as mini from 'failure-core/mini';
import { compatChecks } from './compat.ts';
import { coreChecks } from './core.ts';
import { entryChecks } from './entries.ts';
import { runChecks } from './harness.ts';
import { platformChecks } from './platform.ts';

/** The core's checks come first, before `loadPlatform` has plugged anything in. */
export async function runSuite(loadPlatform, setting) {
  const coreOutcomes = await runChecks({ ...coreChecks, ...entryChecks(core) });
  const miniOutcomes = await runChecks(entryChecks(mini));
  const platform = await loadPlatform();
  return [
    ...coreOutcomes,
    ...miniOutcomes.map((outcome) => ({ ...outcome, name: `on mini, ${outcome.name}` })),
    ...(await runChecks({ ...platformChecks(platform, compat, setting), ...compatChecks(compat) })),
  ];
}
