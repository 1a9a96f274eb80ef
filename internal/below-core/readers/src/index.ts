export { isFromClient, LEFT_OUT, safeMessage, withoutCredentials } from './addresses.ts';
export { capturedBy } from './captured.ts';
export { display, escapeControls, REPEAT_BUDGET } from './display.ts';
export { showFields } from './fields.ts';
export { hasFailRole, isContext, isError, isNative } from './guards.ts';
export { causeOf, MAX_LINKS, membersOf, unerased } from './links.ts';
export { hide, nameOf, ownStack, read, type Readable, readText } from './properties.ts';
export { CONTEXT, FAIL, FAILURE, RESULT, roleOf } from './role.ts';
export { realm, type Tracer } from './tracer.ts';
