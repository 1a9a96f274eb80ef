// Turns a plain failure back into an instance of its listed class.
import { membersOf } from '../chains/links.ts';
import { Fail } from '../failures/fail.ts';
import { nativeInstance } from '../values/native.ts';
import { canHaveKind, type ErrorClass, factsOf } from './classes.ts';
import { EXTENDS, isPlainFailure, labelOf, type PlainFailure } from './plain-failure.ts';

/** The listed classes that a name may stand for. Two subclasses of one class have the same name. */
const classesNamed = (name: string, classes: readonly ErrorClass[]): ErrorClass[] => {
  const listed = classes.filter((type) => type !== Fail).flatMap((type) => [...factsOf(type).variants, type]);
  const label = name.split(EXTENDS).pop();
  const found = listed.filter((type) => labelOf(type) === name || labelOf(type) === label);
  if (found.length || !label?.startsWith('class ')) return found;
  // A minifier has renamed the class on one side, which does not matter if only one listed class has no name.
  const unnamed = listed.filter((type) => !factsOf(type).name && !factsOf(type).variants.length);
  return unnamed.length === 1 ? unnamed : [];
};

/**
 * The listed class of a plain failure. Where several would fit, it is their nearest common base, so that a failure never
 * comes back as its sibling. A class that cannot have the kind does not fit, because `matchError` would have no handler.
 */
const classOf = ({ name, kind }: PlainFailure, classes: readonly ErrorClass[]): ErrorClass | undefined => {
  const fitting = classesNamed(name, classes).filter((type) => canHaveKind(type, kind));
  let [base] = fitting;
  const isCommon = (type: ErrorClass) =>
    fitting.every((one) => one === type || one.prototype instanceof type);
  while (base && !isCommon(base)) base = Object.getPrototypeOf(base) as ErrorClass;
  return base;
};

/**
 * The failure for a plain one: an instance of its class if that is listed, and otherwise of `Fail`. Any other value is
 * returned as it is, and with `onlyIfListed` so is a failure that is not listed.
 */
export const revive = (plain: unknown, classes: readonly ErrorClass[], onlyIfListed?: boolean): unknown => {
  if (!isPlainFailure(plain)) return plain;
  const listed = classOf(plain, classes);
  if (!listed && onlyIfListed) return plain;
  const { kind, message, data } = plain;
  const type = (listed ?? Fail) as typeof Fail;
  const name = labelOf(type) === plain.name ? plain.name : plain.name.split(EXTENDS)[0];
  // No constructor runs: the message is the sender's, and no display function meets unchecked data.
  const blank = type.native ? nativeInstance(type, message) : (Object.create(type.prototype) as Fail);
  const failure = Object.assign(blank, { name, kind, message, data });
  // Only `defineFail` and `defineEnum` give a class `~help`, and theirs are not aggregates, whatever they are called.
  if (kind !== 'AggregateFail' || type === Fail || '~help' in type) return failure;
  const errors = membersOf(data).map((member) => revive(member, classes));
  return Object.assign(failure, { data: undefined, errors });
};
