// `failure-compat/mini`: what a Worker needs of this package, on `failure-core/mini` alone.
export { fromPlain } from './base/from-plain.ts';
export { InvalidInput } from './base/invalid-input.ts';
export type { Issue } from './base/issues.ts';
export type { LogRecord } from './base/log-record.ts';
export type { PlainError, PlainResult, RevivedError, SentError } from './base/plain-types.ts';
export { toLog } from './base/to-log.ts';
export { toPlain } from './base/to-plain.ts';
export { validate, validateAsync } from './base/validate.ts';
