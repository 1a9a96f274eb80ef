// What the two platform packages import as 'failure-capture'. A program needs only one of them, so each bundles it.
export { adaptToConsole } from './console.ts';
export { host, isPermitted, readEnv } from './host.ts';
export { nativeStacks } from './native-stacks.ts';
export { applySetting, type BacktraceOptions, configureBacktraces, currentSetting } from './settings.ts';
