// What `toPlain` does on every entry. They differ only in how they throw an error that is not to be sent.
import { attempt, type Result } from 'failure-core/mini';
import {
  type ClientView,
  clientViewOf,
  type Classes,
  isCollection,
  isPlain,
  listedIn,
  listOf,
  type Style,
  toPlainFailure,
  writeExactly,
  writeFields,
} from 'failure-internal';

export type AnyResult = Result<unknown, unknown>;

/** Whether an object keeps its state where a copy of its fields would not, as a `Date` or an `ArrayBuffer` does. */
const isOpaque = (value: object): boolean =>
  ArrayBuffer.isView(value) || 'toJSON' in value || !Object.keys(value).length;

/** Data goes as it is, so the transport carries what it can. Where a part is withheld, the rest keeps its types. */
const screened = (data: unknown, view: ClientView): unknown => {
  if (!view.isTainted(data)) return writeExactly(data);
  const forJson = view.style();
  const object: Style['object'] = (value, style) => {
    if (!isCollection(value))
      return isOpaque(value) && !view.isTainted(value) ? value : forJson.object(value, style);
    const items = writeFields([...value], style) as unknown as [unknown, unknown][];
    return 'get' in value ? new Map(items) : new Set(items);
  };
  return writeExactly(data, { ...forJson, object, keepsBigints: true });
};

/** The plain form of an error, or `undefined` if it is not to be sent. */
export const plainError = (error: unknown, classes: Classes): unknown => {
  const list = listOf(classes, error);
  const failure = listedIn(error, list);
  if (!failure && typeof error !== 'string' && !isPlain(error)) return undefined;
  const view = clientViewOf(error);
  const write = () => {
    if (!failure) return screened(error, view);
    const plain = toPlainFailure(failure, list, view);
    plain.data = screened(plain.data, view);
    return plain;
  };
  // An error whose data is too large to send whole counts as unlisted.
  return attempt(write).unwrapOr(undefined);
};

/** The plain form of a result, or a promise of that for a promise. `send` returns that of an error, or throws. */
export const plainResult = (
  result: AnyResult | PromiseLike<AnyResult>,
  send: (error: unknown) => unknown,
): unknown => {
  // An async function returns a plain promise, where the `then` of an `AsyncResult` would return one with methods.
  if ('then' in result) return (async () => plainResult(await result, send))();
  // `isOk` is called, and `ok` is not read, so that a value that is not a result is a TypeError and not a false `Err`.
  return result.isOk() ? { ok: true, value: result.value } : { ok: false, error: send(result.error) };
};
