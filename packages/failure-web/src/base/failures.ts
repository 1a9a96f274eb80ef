import { Fail, type FailOptions } from 'failure-core/mini';
import { hide } from 'failure-internal';

interface HttpStatus {
  readonly status: number;
  /** How many milliseconds the `Retry-After` header asks the client to wait. */
  readonly retryAfter?: number | undefined;
}

/**
 * A response with a status of 400 or more. Its message has that status, and nothing that the other side wrote. `report`
 * and `toLog` also show the origin and path that answered.
 */
export class HttpError extends Fail<'HttpError', HttpStatus> {
  /** The parsed JSON of the response, or else its text, if it could be read. It is never logged or sent on. */
  declare readonly body: unknown;

  constructor(data: HttpStatus, options?: FailOptions & { readonly body?: unknown }) {
    super('HttpError', `the server answered with status ${data.status}`, data, options);
    hide(this, 'body', options?.body);
  }
}

/** A request that got no whole response, as when the network fails or it is aborted. Its cause is the rejection. */
export class NoResponse extends Fail<'NoResponse', undefined> {
  constructor(options?: FailOptions) {
    super('NoResponse', 'the request got no response', undefined, options);
  }
}

/**
 * A successful response whose body is not JSON, or does not match the schema given to `readJson`. Its message quotes
 * nothing. `report` and `toLog` show the reason, and each issue with its path.
 */
export class BadResponse extends Fail<'BadResponse', undefined> {
  constructor(options?: FailOptions) {
    super('BadResponse', 'the response has an invalid body', undefined, options);
  }
}
