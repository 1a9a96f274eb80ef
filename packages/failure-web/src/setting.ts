import { applySetting, readEnv } from 'failure-capture';

const NAME = 'FAILURE_BACKTRACE';

/** The setting from `localStorage` in a page, and from the environment elsewhere. */
export function readSetting(): string | undefined {
  // Node and Deno have a `localStorage` too, and touching it warns or creates files.
  if (!('document' in globalThis)) return readEnv(NAME);
  try {
    return localStorage.getItem(NAME) ?? readEnv(NAME);
  } catch {
    return readEnv(NAME); // A sandboxed frame, or storage blocked by the user.
  }
}

/** Takes `FAILURE_BACKTRACE` from a Worker's `env`. It is cheap enough to call on every request. */
export function configureFromEnv(env: object | undefined): void {
  // Wrangler passes a variable on with its JSON type.
  applySetting((env as { [NAME]?: string | number | boolean } | undefined)?.[NAME]);
}
