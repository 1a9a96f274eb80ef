import { applySetting, readEnv, adaptToConsole } from 'failure-capture';

export * from 'failure-internal/core';
export { type BacktraceOptions, configureBacktraces } from 'failure-capture';
export { errorCode } from './error-code.ts';
export { runMain } from './run-main.ts';
export { shutdownSignal } from './shutdown.ts';

applySetting(readEnv('FAILURE_BACKTRACE'));
adaptToConsole();
