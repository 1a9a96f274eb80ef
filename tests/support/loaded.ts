import { Session } from 'node:inspector';

/**
 * The libraries' entry points that this process has loaded so far, such as `failure-core/mini`. Loading a full entry
 * changes how `mini` behaves, so a test of `mini` uses this to prove that it ran alone.
 */
export function loadedEntries() {
  const urls = [];
  const session = new Session();
  session.connect();
  // Enabling the debugger reports every script that is already loaded.
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
  session.post('Debugger.enable');
  session.disconnect();
  const entry = /\/(failure-\w+)\/(?:dist|src)\/(index|mini|response|compiled|testing)\.\w+$/;
  return urls.flatMap((url) => entry.exec(url)?.slice(1).join('/') ?? []).sort();
}

/** What `loadedEntries` returns in a process that uses the three `mini` entries and nothing else. */
export const MINI_ENTRIES = ['failure-compat/mini', 'failure-core/mini', 'failure-web/mini'];
