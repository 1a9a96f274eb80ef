import { type ErrorClass, isError } from 'failure-internal';
import { factsOf } from 'failure-internal/full';
import { isErrorType } from '../format.ts';

function classesIn(type: ErrorClass, position: number): ErrorClass[] {
  if (type === Error) return [];
  if (typeof type !== 'function' || !isError(type.prototype)) {
    throw new TypeError(`classes[${position}] is not a failure class, enum or error class`);
  }
  const { variants } = factsOf(type);
  const isEnum = variants.length > 0 && Object.getPrototypeOf(type) !== Error;
  return isEnum ? variants : [type, ...variants];
}

/** The prototype for each name that the listed classes and enums give their errors. */
export function prototypesByName(classes: readonly ErrorClass[]): Map<string, object> {
  const entries = classes
    .flatMap(classesIn)
    .map((type) => [factsOf(type).name ?? type.name, type.prototype as object] as const);
  // A subclass that sets no name of its own must not claim every plain Error.
  return new Map(entries.filter(([name]) => !isErrorType(name)));
}
