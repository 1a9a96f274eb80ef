import { applySetting, adaptToConsole } from 'failure-capture';
import { readSetting } from './setting.ts';

export * from 'failure-internal/core';
export { type BacktraceOptions, configureBacktraces } from 'failure-capture';
export { configureFromEnv } from './setting.ts';
export { HttpError, isTransient, NoResponse } from './base/failures.ts';
export type { ProblemResponse } from './base/response-types.ts';
export { fromResponse } from './from-response.ts';
export { type ResponseOptions, toResponse } from './to-response.ts';

applySetting(readSetting());
adaptToConsole();
