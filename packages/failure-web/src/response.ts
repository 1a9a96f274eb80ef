// Errors over HTTP on the full core, without the stack capture that `failure-web` switches on.

// The full core fills its hooks as it loads. With this line it does so in a bundle too, whatever is imported from here.
import 'failure-core';

export { BadResponse, HttpError, NoResponse } from './base/failures.ts';
export { readJson } from './read-json.ts';
export { isTransient } from './base/transient.ts';
export type { ProblemResponse } from './base/response-types.ts';
export { fromResponse } from './from-response.ts';
export { type ResponseOptions, toResponse } from './to-response.ts';
