// Chooses the status of a problem response.
import { withoutContext } from 'failure-core/mini';
import { type AnyFailure, isObject, readText } from 'failure-internal';

type Statuses = Record<string, number | undefined>;

/**
 * The status that the option `status` has for an error: that of its kind, or else that of `_`, or else 500. One below
 * `least` is skipped.
 */
export const statusByKind = (error: unknown, option: unknown, least: number): number => {
  const table = (isObject(option) ? option : { _: option }) as Statuses;
  for (const status of Object.values(table) as number[]) {
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`toResponse: status must be from 400 to 599, but is ${status}`, { cause: error });
    }
  }
  const kind = readText(withoutContext(error), 'kind') ?? '_';
  return (
    [Object.hasOwn(table, kind) ? table[kind] : undefined, table._].find((one = 0) => one >= least) ?? 500
  );
};

/** The status that a table of classes has for the nearest class of a failure. A list of classes has none. */
export const statusByClass = (failure: AnyFailure, classes: object): number | undefined => {
  const rows = Array.isArray(classes) ? [] : Object.entries(classes);
  for (let type: unknown = failure.constructor; type && rows.length; type = Object.getPrototypeOf(type)) {
    const row = rows.find(([, listed]) => [listed].flat().includes(type));
    if (row) return Number(row[0]);
  }
  return undefined;
};
