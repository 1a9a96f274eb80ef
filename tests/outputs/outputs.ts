// Every output of an error, as text, by who reads it.
import { serialize, toLog, toPlain } from 'failure-compat';
import { attempt, err, Fail, formatChain, report } from 'failure-core';
import { toResponse } from 'failure-web';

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
