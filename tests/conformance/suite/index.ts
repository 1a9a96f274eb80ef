import * as compat from 'failure-compat';
import * as core from 'failure-core';
import * as web from 'failure-web/response';
import { boundaryChecks } from './boundaries.ts';
import { compatChecks } from './compat.ts';
import { coreChecks } from './core.ts';
import { entryChecks } from './entries.ts';
import { runForEachSort } from './harness.ts';
import { runSuite as runOnMini } from './mini.ts';
import { platformChecks } from './platform.ts';

/** The core's checks come first, before `loadPlatform` has plugged anything in. */
export async function runSuite(loadPlatform, setting) {
  const coreOutcomes = await runForEachSort((options) => ({
    ...coreChecks(options),
    ...entryChecks(core, options),
    ...boundaryChecks(core, compat, web, options),
  }));
  const miniOutcomes = await runOnMini();
  const platform = await loadPlatform();
  return [
    ...coreOutcomes,
    ...miniOutcomes.map((outcome) => ({ ...outcome, name: `on mini, ${outcome.name}` })),
    ...(await runForEachSort((options) => ({
      ...platformChecks(platform, compat, setting, options),
      ...compatChecks(compat, options),
    }))),
  ];
}
