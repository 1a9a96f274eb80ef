import * as compat from 'failure-compat';
import { compatChecks } from './compat.ts';
import { coreChecks } from './core.ts';
import { runChecks } from './harness.ts';
import { platformChecks } from './platform.ts';

/** The core's checks come first, before `loadPlatform` has plugged anything in. */
export async function runSuite(loadPlatform, setting) {
  const coreOutcomes = await runChecks(coreChecks);
  const platform = await loadPlatform();
  return [
    ...coreOutcomes,
    ...(await runChecks({ ...platformChecks(platform, compat, setting), ...compatChecks(compat) })),
  ];
}
