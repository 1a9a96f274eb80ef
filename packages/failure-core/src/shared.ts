// The private helpers that only the full entries of our other libraries need. See base/shared.ts for the rules.
export { capturedBy as _capturedBy } from './backtraces/captured.ts';
export { formatFrames as _formatFrames } from './backtraces/format-frames.ts';
export {
  framesIn as _framesIn,
  isUserFrame as _isUserFrame,
  isV8Form as _isV8Form,
} from './backtraces/frames.ts';
export { nativeFrames as _nativeFrames } from './backtraces/native-frames.ts';
export { membersOf as _membersOf, unerased as _unerased } from './base/chains/links.ts';
export { fieldsOf as _fieldsOf, linksUnder as _linksUnder } from './base/chains/parts.ts';
export { factsOf as _factsOf } from './base/clients/classes.ts';
export { REDACTED as _REDACTED } from './base/clients/urls.ts';
export { asOneOutput as _asOneOutput } from './base/json/output.ts';
export { escapeControls as _escapeControls } from './base/text/escape.ts';
export { linkText as _linkText } from './base/text/link-text.ts';
export { ownStack as _ownStack } from './base/values/hide.ts';
export { nativeInstance as _nativeInstance, startStackAt as _startStackAt } from './base/values/native.ts';
export { showFields as _showFields } from './erased/fields.ts';
export { causeIn as _causeIn } from './reports/causes.ts';
export {
  isFromClient as _isFromClient,
  withoutCredentials as _withoutCredentials,
} from './reports/credentials.ts';
export { logStyle as _logStyle } from './reports/error-json.ts';
export { Redactor as _Redactor } from './reports/redactor.ts';
export { toJson as _toJson } from './reports/to-json.ts';
export { chainLines as _chainLines } from './reports/trees.ts';

export type { Detail, ParsedFrame } from './backtraces/frames.ts';
