// Every output of the `mini` entries, as text, grouped by who reads it. Nothing here may import a full entry.
import { serialize } from 'node:v8';
import { toLog, toPlain } from 'failure-compat/mini';
import { attempt, err, Fail, formatChain } from 'failure-core/mini';
import { toResponse } from 'failure-web/mini';

export { fromPlain, InvalidInput } from 'failure-compat/mini';
export { fromResponse } from 'failure-web/mini';
export { toPlain, toResponse };

/** `mini` has no `AggregateFail`, so this is the failure that a user would write instead. */
export const aggregateOf = (errors) => Object.assign(new Fail('Many', 'many'), { errors });

/** `mini` has no `Failure`, so this is what `attempt` makes of a thrown value. */
export const erase = (value) =>
  attempt(() => {
    throw value;
  }).error;

/** On `mini`, the JSON of a native error has only its name and message. */
export const JSON_FOLLOWS_NATIVE_CAUSES = false;

export const FOR_CLIENTS = {
  toResponse: (error) => toResponse(error).text(),
  'toResponse with classes': (error) => toResponse(error, { classes: [Fail] }).text(),
  // The data is left for the transport to carry. A structured clone writes each shared object once, and ASCII as it is.
  toPlain: (error) =>
    serialize(attempt(() => toPlain(err(error), [Fail])).unwrapOr('thrown')).toString('latin1'),
};

/** The logs that redact URLs. On `mini`, `JSON.stringify` does not. */
export const FOR_LOGS = { toLog: (error) => JSON.stringify(toLog(error)) };

export const FOR_TERMINALS = { formatChain };

export const OUTPUTS = {
  ...FOR_CLIENTS,
  ...FOR_LOGS,
  ...FOR_TERMINALS,
  'JSON.stringify': (error) => JSON.stringify(error),
};
