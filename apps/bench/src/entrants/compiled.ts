// The cases of failure.ts again. run.ts builds this entrant, and no other, with unplugin-failure.
import type { Cases, WorkloadId } from '../workloads.ts';
import { cases as asWritten } from './failure.ts';

const compiled = (id: WorkloadId, labels = ['failure']) =>
  Object.fromEntries(
    Object.entries(asWritten[id] ?? {})
      .filter(([label]) => labels.includes(label))
      .map(([label, one]) => [`${label}, compiled`, one]),
  );

export const cases: Cases = {
  classes: compiled('classes'),
  service: compiled('service'),
  yield: compiled('yield', ['failure', 'failure, return value', 'failure, inline gen']),
  async: compiled('async'),
  exit: compiled('exit'),
  return: compiled('return'),
  'async-chain': compiled('async-chain'),
  route: compiled('route', Object.keys(asWritten.route ?? {})),
};
