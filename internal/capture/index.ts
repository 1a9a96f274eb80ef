export { adaptToConsole } from './console.ts';
export { formatFrames } from './format-frames.ts';
export { isUserFrame } from './frames.ts';
export { host, isPermitted, readEnv } from './host.ts';
export { nativeFrames, nativeStacks } from './native-stacks.ts';
export { createProvider } from './provider.ts';
export { applySetting, type BacktraceOptions, configureBacktraces, currentSetting } from './settings.ts';
