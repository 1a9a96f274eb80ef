// What the packages import as 'failure-internal'. None of it depends on the core. The `capture` folder does, and is
// imported apart, as 'failure-capture'.
export { showFields } from './defining/fields.ts';
export { hide, ownStack } from './defining/hide.ts';
export { markReturned } from './defining/returned.ts';
export { display } from './json/display.ts';
export { errorToJson, partToJson } from './json/errors.ts';
export { countText, isOverBudget, visit } from './json/output.ts';
export { hasDefaultJson, type Style, toJson } from './json/write.ts';
export { capturedBy } from './reading/captured.ts';
export { FROM_PARAMETER, PASSED_AS_ARGUMENT, STORED, IN_ASYNC_FUNCTION } from './reading/flags.ts';
export { hasFailRole, isContext, isError, isNative, isObject, isPlain } from './reading/guards.ts';
export type {
  EnumOf,
  Erased,
  KindIn,
  KindOf,
  KnownKind,
  LiteralKindIn,
  NeededKinds,
  Subject,
} from './reading/kinds.ts';
export { causeOf, membersOf, unerased } from './reading/links.ts';
export { nameOf, read, type Readable, readText } from './reading/properties.ts';
export {
  CONTEXT,
  FAIL,
  FAILURE,
  type Globals,
  type Protocol,
  realm,
  RESULT,
  roleOf,
  type Tracer,
} from './reading/protocol.ts';
export { redactorFor } from './redaction/redactor.ts';
export { formsOf, replacerFor } from './redaction/search.ts';
export { isFromClient, REDACTED, withoutCredentials } from './redaction/urls.ts';
export { escapeControls } from './terminal/escape.ts';
export { causeIn, contentsOf, fieldsOf, linksAndValueUnder, linksUnder } from './walking/parts.ts';
export { MAX_LINKS, walk } from './walking/walk.ts';
