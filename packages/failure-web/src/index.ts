import { applySetting, adaptToConsole } from 'failure-capture';
import { readSetting } from './setting.ts';

export * from 'failure-internal/core';
export { type BacktraceOptions, configureBacktraces } from 'failure-capture';
export { configureFromEnv } from './setting.ts';
export { BadResponse, HttpError, NoResponse } from './base/failures.ts';
export { readJson } from './read-json.ts';
export { isTransient } from './base/transient.ts';
export type { ProblemResponse } from './base/response-types.ts';
export { fromResponse } from './from-response.ts';
export { type ResponseOptions, toResponse } from './to-response.ts';

applySetting(readSetting());
adaptToConsole();
