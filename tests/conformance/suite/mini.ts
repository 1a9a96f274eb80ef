// The suite for a program that has loaded no full entry, so that every hook is empty.
import * as compat from 'failure-compat/mini';
import * as core from 'failure-core/mini';
import * as web from 'failure-web/mini';
import { boundaryChecks } from './boundaries.ts';
import { entryChecks } from './entries.ts';
import { runForEachSort } from './harness.ts';

export const runSuite = () =>
  runForEachSort((options) => ({
    ...entryChecks(core, options),
    ...boundaryChecks(core, compat, web, options),
  }));
