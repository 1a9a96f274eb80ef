// A failed request on the full entries. It is kept out of failure.ts so that loading that module does not read `err`,
// as no peer's does. Once a module has read it, Bun stops treating the branch that fails as dead code.
import { toLog, toPlain } from 'failure-compat';
import { defineFail, err } from 'failure-node';
import { toResponse } from 'failure-web/response';
import { ourFailedRequest } from '../failed-request.ts';

export const cases = ourFailedRequest('failure', { defineFail, err, toLog, toPlain, toResponse });
