export { display, escapeControls } from './display.ts';
export { hasFailRole, isContext, isError } from './guards.ts';
export { causeOf, MAX_LINKS, membersOf, unerased } from './links.ts';
export { hide, read, type Readable, readText } from './properties.ts';
export { CONTEXT, FAIL, FAILURE, RESULT, roleOf } from './role.ts';
