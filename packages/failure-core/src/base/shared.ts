// What our other packages use of the base. `failure-core/mini` exports these at run time, so that a bundle has one copy
// of each and an import map needs no further name. They are in no declaration file, and are not for programs. A package
// may run on a later core than its own, so a name here keeps its meaning. internal/index.ts takes the `_` off again.
export { type ErrorClass, factsOf as _factsOf } from './clients/classes.ts';
export {
  type AnyFailure,
  canHaveKind as _canHaveKind,
  classNamed as _classNamed,
  hasOnly as _hasOnly,
  isPlainFailure as _isPlainFailure,
  listedIn as _listedIn,
  revive as _revive,
  toPlainFailure as _toPlainFailure,
} from './clients/listed.ts';
export { type ClientView, clientViewOf as _clientViewOf } from './clients/allow-list.ts';
export { showFields as _showFields } from '../erased/fields.ts';
export { hide as _hide, ownStack as _ownStack } from './values/hide.ts';
export { nativeInstance as _nativeInstance, startStackAt as _startStackAt } from './values/native.ts';
export { logStyle as _logStyle } from '../reports/error-json.ts';
export { asOneOutput as _asOneOutput } from './json/output.ts';
export {
  hasDefaultJson as _hasDefaultJson,
  type Style,
  toJson as _toJson,
  withCollections as _withCollections,
  write as _write,
  writeFields as _writeFields,
} from './json/write.ts';
export { capturedBy as _capturedBy } from '../backtraces/captured.ts';
export {
  hasEngineStack as _hasEngineStack,
  hasFailRole as _hasFailRole,
  isCollection as _isCollection,
  isContext as _isContext,
  isError as _isError,
  isNative as _isNative,
  isNativeFailure as _isNativeFailure,
  isObject as _isObject,
  isPlain as _isPlain,
  isUntyped as _isUntyped,
} from './values/guards.ts';
export {
  type EnumOf,
  type KindIn,
  type KindOf,
  type KnownKind,
  type NeededKinds,
  type Subject,
} from './failures/kinds.ts';
export { causeOf as _causeOf, membersOf as _membersOf, unerased as _unerased } from './chains/links.ts';
export { nameOf as _nameOf, read as _read, readText as _readText } from './values/properties.ts';
export { Redactor as _Redactor } from '../reports/redactor.ts';
export {
  isFromClient as _isFromClient,
  REDACTED as _REDACTED,
  withoutCredentials as _withoutCredentials,
  withoutSecrets as _withoutSecrets,
} from './clients/urls.ts';
export { isThenable as _isThenable } from './results/collect.ts';
export { formatFrames as _formatFrames } from '../backtraces/format-frames.ts';
export {
  type Detail,
  framesIn as _framesIn,
  isUserFrame as _isUserFrame,
  isV8Form as _isV8Form,
  type ParsedFrame,
} from '../backtraces/frames.ts';
export { nativeFrames as _nativeFrames } from '../backtraces/native-frames.ts';
export { display as _display, stringify as _stringify } from './text/display.ts';
export { escapeControls as _escapeControls } from './text/escape.ts';
export { linkText as _linkText } from './text/link-text.ts';
export { chainLines as _chainLines } from '../reports/trees.ts';
export {
  causeIn as _causeIn,
  fieldsOf as _fieldsOf,
  linksAndValueUnder as _linksAndValueUnder,
  linksUnder as _linksUnder,
} from './chains/parts.ts';
export { walk as _walk } from './chains/walk.ts';
