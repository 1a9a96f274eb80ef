// The JSON of an error, as logs get it.
import { hide } from '../base/values/hide.ts';
import { hasFailRole, isNative, isObject } from '../base/values/guards.ts';
import { causeOf, membersOf, unerased } from '../base/chains/links.ts';
import { nameOf, read } from '../base/values/properties.ts';
import { Redactor } from './redactor.ts';
import { isFromClient, withoutCredentials } from './credentials.ts';
import { linkText } from '../base/text/link-text.ts';
import { output, visit } from '../base/json/output.ts';
import { enter } from './to-json.ts';
import { hasDefaultJson, type Style, write, writeFields } from '../base/json/write.ts';

/** The kinds of our own failures that list errors beneath them. */
const OUR_AGGREGATES: unknown[] = ['AggregateFail', 'Context', 'InvalidInput'];

/**
 * An error and all beneath it as nested plain data: the fields of a failure, and of any other link only the name and
 * message. The properties of such a link that are listed in `hidden` are kept too, where `JSON.stringify` does not see
 * them.
 */
const describe = (link: unknown, style: Style, hidden: string[]): unknown => {
  const writeLink = (next: unknown): unknown => {
    if (hasFailRole(next)) return write(next, style);
    return isObject(next) ? visit(next, () => describe(next, style, hidden)) : describe(next, style, hidden);
  };
  if (unerased(link) !== link) return writeLink(unerased(link));

  const isFailure = hasFailRole(link);
  // The spread is not first: V8 would give each such copy a shape of its own, which is slow to add to.
  const fields: Record<string, unknown> = { name: '', ...(isFailure ? (link as object) : undefined) };
  fields.name = nameOf(link);
  // The redactor runs no getters, so it may not know of a native error that one has given.
  fields.message = isNative(link) ? withoutCredentials(linkText(link), isFromClient(link)) : linkText(link);
  const members = membersOf(link);
  // A hand-written failure may keep data of its own in `errors`, such as a message for each field of a form.
  const hasOwnErrors = fields.errors !== undefined && !OUR_AGGREGATES.includes(fields.kind);
  // The links are written below, by other rules than data.
  if (fields.errors !== undefined && !hasOwnErrors) fields.errors = undefined;
  if (fields.cause !== undefined) fields.cause = undefined;

  const json = writeFields(fields, style);
  const cause = causeOf(link);
  if (members.length && !hasOwnErrors) json.errors = members.map(writeLink);
  if (cause !== undefined) json.cause = writeLink(cause);
  if (!isFailure) for (const key of hidden) hide(json, key, read(link, key));
  return json;
};

/** The style in which logs get errors and their data. */
export const logStyle = (redact: (text: string) => string, hidden: string[] = []): Style => ({
  object: (value, style) => (hasDefaultJson(value) ? describe(value, style, hidden) : undefined),
  text: redact,
});

/** The calls within one output share a redactor, so that each does not walk the same errors again. */
const redactorFor = (error: object): Redactor => {
  let redactor = output.shared as Redactor | undefined;
  if (redactor) redactor.add(error);
  else output.shared = redactor = new Redactor(error);
  return redactor;
};

/**
 * What the `toJSON` of a failure returns. `JSON.stringify` always passes that a key. A test runner passes none, and gets
 * the `stack` and `code` of native causes too.
 */
export const errorToJson = (error: object, key: string | undefined): unknown =>
  enter(error, () => {
    const hidden = key === undefined ? ['stack', 'code'] : [];
    return describe(error, logStyle(redactorFor(error).redact, hidden), hidden);
  });
