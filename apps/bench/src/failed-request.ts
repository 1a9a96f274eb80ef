// The workloads in which an error is made and then leaves the program, for the entrants that share their code.
import type * as compat from 'failure-compat/mini';
import type * as web from 'failure-web/mini';
import type { Case, Cases } from './workloads.ts';

/** It is made once, so that the cases which have it as their cause time only what it adds to the output. */
export const NATIVE_CAUSE = new Error('the query returned no row');

/** How an entrant answers, sends and logs an error for a user's id. */
export interface Outputs {
  response: (id: number) => Response;
  plain: (id: number) => { ok: boolean; error?: unknown };
  log: (id: number) => object;
}

/** The three workloads, under a label. */
export function failedRequest(label: string, { response, plain, log }: Outputs): Cases {
  const readLine = (line: string) =>
    (JSON.parse(line) as Error).message.replace(`: ${NATIVE_CAUSE.message}`, '');
  const one = (only: Case) => ({ [label]: only });
  return {
    response: one({ run: response, read: ({ status }: Response) => status }),
    plain: one({
      run: (id: number) => structuredClone(plain(id)),
      read: ({ error }: { error: Error }) => error.message,
    }),
    log: one({ run: (id: number) => JSON.stringify(log(id)), read: readLine }),
  };
}

/** Merges several sets of cases into one. */
export function merged(...all: Cases[]): Cases {
  const cases: Record<string, Record<string, Case>> = {};
  for (const [id, more] of all.flatMap((one) => Object.entries(one))) cases[id] = { ...cases[id], ...more };
  return cases;
}

type Entries = Pick<typeof web, 'defineFail' | 'err' | 'toResponse'> &
  Pick<typeof compat, 'toLog' | 'toPlain'>;

/** Our cases, on the entries that are given. */
export function ourFailedRequest(
  label: string,
  { defineFail, err, toLog, toPlain, toResponse }: Entries,
): Cases {
  class NotFound extends defineFail('NotFound', (data: { id: number }) => `no user ${data.id}`) {}
  const [classes, status] = [[NotFound], { NotFound: 404 }];
  const outputsWith = (cause?: Error): Outputs => {
    const fail = (id: number) =>
      err(new NotFound({ id }, { cause }))
        .context('could not load the profile')
        .context('could not render the page');
    return {
      response: (id) => toResponse(fail(id).unwrapErr(), { status }),
      plain: (id) => toPlain(fail(id), classes),
      log: (id) => toLog(fail(id).unwrapErr()),
    };
  };
  return merged(
    failedRequest(label, outputsWith()),
    failedRequest(`${label}, native cause`, outputsWith(NATIVE_CAUSE)),
  );
}
