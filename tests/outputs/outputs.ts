// Every output of an error, as text, by who reads it.
import { serialize } from 'failure-compat';
import { formatChain, report } from 'failure-core';
import { toResponse } from 'failure-web';

export const FOR_CLIENTS = {
  toResponse: (error) => toResponse(error).text(),
  'toResponse with data': (error) => toResponse(error, { expose: ['data'] }).text(),
};

export const FOR_LOGS = {
  'JSON.stringify': (error) => JSON.stringify(error),
  serialize: (error) => JSON.stringify(serialize(error, { backtrace: true })),
  'toResponse with all exposed': (error) => toResponse(error, { expose: true }).text(),
};

export const FOR_TERMINALS = { report, formatChain };

export const OUTPUTS = { ...FOR_CLIENTS, ...FOR_LOGS, ...FOR_TERMINALS };
