// A listed failure as plain data, and back. `toPlain` and `toResponse` both send this form.
import { isFailureLike, underContext } from '../chains/subject.ts';
import { nativeInstance } from '../values/native.ts';
import { Fail, isFail } from '../failures/fail.ts';
import { countText, visit } from '../json/output.ts';
import { isPlain } from '../values/guards.ts';
import { membersOf } from '../chains/links.ts';
import { type ErrorClass, factsOf } from './classes.ts';
import type { ClientView } from './allow-list.ts';

/** A failure as plain data. The readers of earlier releases take an object with any further key for the user's own. */
export interface PlainFailure {
  name: string;
  kind: string;
  message: string;
  data?: unknown;
}

/** A failure, by its shape. To the other packages, the `Fail` of this source is not the one that they import. */
export type AnyFailure = Error & { readonly kind: string; readonly data: unknown };

/** Follows a name that is not that of a listed class, as in 'Gone extends class ApiError'. */
const EXTENDS = ' extends ';

/** What the two sides call a class: the name of its instances, or if they have no one name, that of the class. */
const labelOf = (type: ErrorClass): string => factsOf(type).name ?? `class ${type.name}`;

/** The name to send. Where a failure's own would not lead the reader to its class, that class is added to it. */
function nameToSend({ name, constructor }: AnyFailure, classes: readonly ErrorClass[]): string {
  const isListed = (type: unknown) =>
    classes.some(
      (one) => one !== Fail && (one === type || factsOf(one).variants.includes(type as ErrorClass)),
    );
  let type: unknown = constructor;
  while (type && !isListed(type)) type = Object.getPrototypeOf(type);
  return !type || labelOf(type as ErrorClass) === name ? name : name + EXTENDS + labelOf(type as ErrorClass);
}

/** The listed class that a name stands for. */
export function classNamed(name: string, classes: readonly ErrorClass[]): ErrorClass | undefined {
  const listed = classes.filter((type) => type !== Fail).flatMap((type) => [...factsOf(type).variants, type]);
  const label = name.split(EXTENDS).pop();
  const found = listed.find((type) => labelOf(type) === name || labelOf(type) === label);
  if (found || !label?.startsWith('class ')) return found;
  // A minifier has renamed the class on one side, which does not matter if it is the only one of its sort.
  const unnamed = listed.filter((type) => !factsOf(type).name && !factsOf(type).variants.length);
  return unnamed.length === 1 ? unnamed[0] : undefined;
}

/** Whether a sender could have given this name and kind to an instance of a class. */
export const canHaveKind = (type: ErrorClass, { name, kind }: PlainFailure): boolean =>
  `.${name}`.endsWith(`.${kind}`) || name.includes(EXTENDS) || factsOf(type).kind === kind;

/** The failure that an error matches as, if its class is listed. It looks through at most `depth` contexts. */
export function listedIn(
  error: unknown,
  classes: readonly ErrorClass[],
  depth?: number,
): AnyFailure | undefined {
  const failure = underContext(error, isFailureLike, depth);
  return isFail(failure) && classes.some((type) => failure instanceof type) ? failure : undefined;
}

/** Thousands of members may share one long chain of contexts, and each would follow it to its end. */
const MEMBER_DEPTH = 100;

/**
 * A listed failure with the message that a client may see. The caller has yet to screen its data. An aggregate has no
 * data of its own, so there it sends those of its members that are text or listed.
 */
export function toPlainFailure(
  failure: AnyFailure,
  classes: readonly ErrorClass[],
  view: ClientView,
): PlainFailure {
  const sendMember = (member: unknown): unknown => {
    const listed = listedIn(member, classes, MEMBER_DEPTH);
    if (listed) return visit(listed, () => toPlainFailure(listed, classes, view));
    return (typeof member === 'string' ? view.style().text(member) : undefined) ?? [];
  };
  const { name, kind, data } = failure;
  const isAggregate = kind === 'AggregateFail' && data === undefined && 'errors' in failure;
  const message = view.message(failure) ?? name;
  countText(message.length);
  return {
    name: nameToSend(failure, classes),
    kind,
    message,
    data: isAggregate ? { errors: membersOf(failure).flatMap(sendMember) } : data,
  };
}

/** Whether a value is a plain object with no keys but these. */
export const hasOnly = (value: unknown, keys: string[]): value is Record<string, unknown> =>
  isPlain(value) && Object.keys(value as object).every((key) => keys.includes(key));

export const isPlainFailure = (value: unknown): value is PlainFailure =>
  hasOnly(value, ['name', 'kind', 'message', 'data']) &&
  [value.name, value.kind, value.message].every((text) => typeof text === 'string');

/** The failure for a plain one: an instance of its class if that is listed, and else of `Fail`. Other values stay. */
export function revive(plain: unknown, classes: readonly ErrorClass[]): unknown {
  if (!isPlainFailure(plain)) return plain;
  const { kind, message, data } = plain;
  const type = (classNamed(plain.name, classes) ?? Fail) as typeof Fail;
  const name = labelOf(type) === plain.name ? plain.name : plain.name.split(EXTENDS)[0];
  // No constructor runs: the message is the sender's, and no display function meets unchecked data.
  const blank = type.native ? nativeInstance(type, message) : (Object.create(type.prototype) as Fail);
  const failure = Object.assign(blank, { name, kind, message, data });
  // Only `defineFail` and `defineEnum` give a class `~help`, and theirs are no aggregates, whatever they are called.
  if (kind !== 'AggregateFail' || type === Fail || '~help' in type) return failure;
  const errors = membersOf(data).map((member) => revive(member, classes));
  return Object.assign(failure, { data: undefined, errors });
}
