// A failed request on the `mini` entries. request.ts says why it has a module of its own.
import { toLog, toPlain } from 'failure-compat/mini';
import { defineFail, err, toResponse } from 'failure-web/mini';
import { ourFailedRequest } from '../failed-request.ts';

export const cases = ourFailedRequest('failure, mini', { defineFail, err, toLog, toPlain, toResponse });
