import { deserialize, serialize } from 'failure-compat';
import { attempt, type Fallible, matchError, type Result, toResponse } from 'failure-web';
import { load, loadLater, NotFound, Port, twice } from './library.ts';

const loaded = load(1).context('starting');
export const widened: Result<number> = loaded;
export const later: Promise<Fallible<number>> = loadLater(1);
export const pair: Result<number[]> = twice(loaded);

export function respond(): Response | undefined {
  if (loaded.ok) return undefined;
  const status: number = matchError(loaded.error, {
    NotFound: (e) => e.data.id,
    Io: () => 500,
    Missing: () => 400,
    Range: (e) => e.data,
  });
  // @ts-expect-error the other kinds have no handler
  matchError(loaded.error, { NotFound: () => 404 });
  return toResponse(deserialize(serialize(loaded.error), [NotFound, Port]).unwrap(), { status });
}

// @ts-expect-error an async function needs attemptAsync
attempt(async () => 1);
