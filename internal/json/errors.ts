// The JSON of an error, as logs get it.
import { hide } from '../defining/hide.ts';
import { hasFailRole, isNative, isObject } from '../reading/guards.ts';
import { causeOf, membersOf, unerased } from '../reading/links.ts';
import { nameOf, read } from '../reading/properties.ts';
import { redactorFor } from '../redaction/redactor.ts';
import { isFromClient, withoutCredentials } from '../redaction/urls.ts';
import { display } from './display.ts';
import { enter, visit } from './output.ts';
import { hasDefaultJson, type Style, write, writeFields } from './write.ts';

/**
 * The writer for the errors in one output of `root`. `describe` gives an error and all beneath it as nested plain
 * data: the fields of a failure, and of any other link only the name and message. The properties of such a link that
 * are listed in `hidden` are kept too, where `JSON.stringify` does not see them.
 */
const writerFor = (root: unknown, hidden: string[]) => {
  const style: Style = {
    object: (value) => (hasDefaultJson(value) ? describe(value) : undefined),
    text: redactorFor(root),
  };

  const writeLink = (link: unknown): unknown => {
    if (hasFailRole(link)) return write(link, style);
    return isObject(link) ? visit(link, () => describe(link)) : describe(link);
  };

  const describe = (link: unknown): unknown => {
    if (unerased(link) !== link) return writeLink(unerased(link));
    const isFailure = hasFailRole(link);
    // The spread is not first: V8 would give each such copy a shape of its own, which is slow to add to.
    const fields: Record<string, unknown> = { name: '', ...(isFailure ? (link as object) : undefined) };
    fields.name = nameOf(link);
    // The redactor runs no getters, so it may not know of a native error that one has given.
    fields.message = isNative(link) ? withoutCredentials(display(link), isFromClient(link)) : display(link);
    fields.errors = fields.cause = undefined;

    const json = writeFields(fields, style);
    const members = membersOf(link);
    const cause = causeOf(link);
    if (members.length) json.errors = members.map(writeLink);
    if (cause !== undefined) json.cause = writeLink(cause);
    if (!isFailure) for (const key of hidden) hide(json, key, read(link, key));
    return json;
  };

  return { style, describe };
};

/** What the `toJSON` of a failure gives. */
export const errorToJson = (error: object, hidden: string[]): unknown =>
  enter(error, () => writerFor(error, hidden).describe(error));

/** Any value that lies in `root`, as the JSON of that error has it. */
export const partToJson = (value: unknown, root: unknown): unknown => write(value, writerFor(root, []).style);
