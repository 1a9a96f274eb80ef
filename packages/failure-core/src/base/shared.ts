// The private helpers that the `mini` entries of our other libraries need. `failure-core/mini` exports them at run time,
// so that a bundle has one copy of each and an import map needs no further name. They are in no declaration file, and
// may change in any release, because each library requires the core of its own version.
export { causeOf as _causeOf } from './chains/links.ts';
export { linksAndValueUnder as _linksAndValueUnder } from './chains/parts.ts';
export { walk as _walk } from './chains/walk.ts';
export { clientViewOf as _clientViewOf } from './clients/allow-list.ts';
export { listOf as _listOf } from './clients/class-table.ts';
export { writeExactly as _writeExactly } from './clients/exact.ts';
export { listedIn as _listedIn, toPlainFailure as _toPlainFailure } from './clients/listed.ts';
export { hasOnly as _hasOnly } from './clients/plain-failure.ts';
export { revive as _revive } from './clients/revive.ts';
export { withoutSecrets as _withoutSecrets } from './clients/urls.ts';
export {
  hasDefaultJson as _hasDefaultJson,
  withCollections as _withCollections,
  write as _write,
  writeFields as _writeFields,
} from './json/write.ts';
export { display as _display, stringify as _stringify } from './text/display.ts';
export { keysOfPath as _keysOfPath, lineOfIssue as _lineOfIssue } from './text/issues.ts';
export {
  isCollection as _isCollection,
  isContext as _isContext,
  isError as _isError,
  isNative as _isNative,
  isNativeFailure as _isNativeFailure,
  isObject as _isObject,
  isPlain as _isPlain,
  isUntyped as _isUntyped,
} from './values/guards.ts';
export { hide as _hide } from './values/hide.ts';
export { nameOf as _nameOf, read as _read, readText as _readText } from './values/properties.ts';

export type { ClientView } from './clients/allow-list.ts';
export type { ErrorClass } from './clients/classes.ts';
export type { AnyFailure } from './clients/listed.ts';
export type { EnumOf, KindIn, KindOf, KnownKind, NeededKinds, Subject } from './failures/kinds.ts';
export type { Style } from './json/write.ts';
export type { Thenable } from './results/promise-types.ts';
export type { ResultAdvice } from './results/result-advice.ts';
export type { AsWritten, Expected, Inline, Mismatch, OnlyIf } from './values/advice.ts';
