// Stateless readers that the other packages bundle from source, so that they need not be public.
export { causeOf, reveal } from './chain.ts';
export { display, escapeControls } from './display.ts';
export { isContext, isError } from './guards.ts';
export { membersOf } from './outline.ts';
export { hide, read, readText } from './properties.ts';
