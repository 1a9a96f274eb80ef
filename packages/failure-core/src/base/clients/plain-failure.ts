// The form in which `toPlain` and `toResponse` send a listed failure.
import { isPlain } from '../values/guards.ts';
import { type ErrorClass, factsOf } from './classes.ts';

/** A failure as plain data. Released readers take an object with any further key for the user's own. */
export interface PlainFailure {
  name: string;
  kind: string;
  message: string;
  data?: unknown;
}

/** Follows a name that is not that of a listed class, as in 'Gone extends class ApiError'. */
export const EXTENDS = ' extends ';

/** What the two sides call a class: the name of its instances, or if they have no one name, that of the class. */
export const labelOf = (type: ErrorClass): string => factsOf(type).name ?? `class ${type.name}`;

/** Whether a value is a plain object with no keys but these. */
export const hasOnly = (value: unknown, keys: string[]): value is Record<string, unknown> =>
  isPlain(value) && Object.keys(value as object).every((key) => keys.includes(key));

export const isPlainFailure = (value: unknown): value is PlainFailure =>
  hasOnly(value, ['name', 'kind', 'message', 'data']) &&
  [value.name, value.kind, value.message].every((text) => typeof text === 'string');
