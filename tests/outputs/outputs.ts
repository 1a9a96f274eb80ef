// Every output of the full entries, as text, grouped by who reads it. mini-outputs.ts has the same exports.
import { serialize, toLog, toPlain } from 'failure-compat';
import { AggregateFail, attempt, err, Fail, Failure, formatChain, report } from 'failure-core';
import { toResponse } from 'failure-web';

export { fromPlain, InvalidInput } from 'failure-compat';
export { fromResponse } from 'failure-web';
export { toPlain, toResponse };
export const aggregateOf = (members) => new AggregateFail(members);
export const erase = Failure.from;
export const JSON_FOLLOWS_NATIVE_CAUSES = true;

export const FOR_CLIENTS = {
  toResponse: (error) => toResponse(error).text(),
  'toResponse with data': (error) => toResponse(error, { expose: ['data'] }).text(),
  // Data goes as it is, cycles and all, for the transport to carry. `serialize` shows what is in it.
  toPlain: (error) =>
    JSON.stringify(serialize(attempt(() => toPlain(err(error), [Fail])).unwrapOr('thrown'))),
};

export const FOR_LOGS = {
  'JSON.stringify': (error) => JSON.stringify(error),
  serialize: (error) => JSON.stringify(serialize(error, { backtrace: true })),
  toLog: (error) => JSON.stringify(toLog(error)),
  'toResponse with all exposed': (error) => toResponse(error, { expose: true }).text(),
};

export const FOR_TERMINALS = { report, formatChain };

export const OUTPUTS = { ...FOR_CLIENTS, ...FOR_LOGS, ...FOR_TERMINALS };
