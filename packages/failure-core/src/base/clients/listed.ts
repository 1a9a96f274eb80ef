// Finds the listed failure in an error, and turns it into plain data.
import { membersOf } from '../chains/links.ts';
import { isFailureLike, underContext } from '../chains/subject.ts';
import { Fail, isFail } from '../failures/fail.ts';
import type { Visit } from '../json/write.ts';
import type { ClientView } from './allow-list.ts';
import { type ErrorClass, factsOf } from './classes.ts';
import { visitOnce } from './exact.ts';
import { EXTENDS, labelOf, type PlainFailure } from './plain-failure.ts';

/** A failure, by its shape. To the other packages, the `Fail` of this source is not the one that they import. */
export type AnyFailure = Error & { readonly kind: string; readonly data: unknown };

/** The name to send. Where a failure's own would not lead the reader to its class, that class is added to it. */
const nameToSend = ({ name, constructor }: AnyFailure, classes: readonly ErrorClass[]): string => {
  const isListed = (type: unknown) =>
    classes.some(
      (one) => one !== Fail && (one === type || factsOf(one).variants.includes(type as ErrorClass)),
    );
  let type: unknown = constructor;
  while (type && !isListed(type)) type = Object.getPrototypeOf(type);
  return !type || labelOf(type as ErrorClass) === name ? name : name + EXTENDS + labelOf(type as ErrorClass);
};

/** The failure that an error matches as, if its class is listed. It looks through at most `depth` contexts. */
export const listedIn = (
  error: unknown,
  classes: readonly ErrorClass[],
  depth?: number,
): AnyFailure | undefined => {
  const failure = underContext(error, isFailureLike, depth);
  return isFail(failure) && classes.some((type) => failure instanceof type) ? failure : undefined;
};

/** Thousands of members may share one long chain of contexts, and each would follow it to its end. */
const MEMBER_DEPTH = 100;

/**
 * A listed failure with the message that a client may see. The caller has yet to screen its data. An aggregate has no
 * data of its own, so there it sends those of its members that are text or listed.
 */
export const toPlainFailure = (
  failure: AnyFailure,
  classes: readonly ErrorClass[],
  view: ClientView,
  visit?: Visit,
): PlainFailure => {
  const sendMember = (member: unknown): unknown => {
    const listed = listedIn(member, classes, MEMBER_DEPTH);
    if (listed) return (visit ??= visitOnce())(listed, () => toPlainFailure(listed, classes, view, visit));
    return (typeof member === 'string' ? view.style().text(member) : undefined) ?? [];
  };
  const { name, kind, data } = failure;
  const isAggregate = kind === 'AggregateFail' && data === undefined && 'errors' in failure;
  return {
    name: nameToSend(failure, classes),
    kind,
    message: view.message(failure) ?? name,
    data: isAggregate ? { errors: membersOf(failure).flatMap(sendMember) } : data,
  };
};
