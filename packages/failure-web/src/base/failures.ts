import { chain, Fail, type FailOptions } from 'failure-core/mini';
import { hide, read } from 'failure-internal';

interface HttpStatus {
  readonly status: number;
  /** How many milliseconds the `Retry-After` header asks the client to wait. */
  readonly retryAfter?: number | undefined;
}

/** A response with a status of 400 or more. Its message has that status, and nothing that the other side wrote. */
export class HttpError extends Fail<'HttpError', HttpStatus> {
  /** The parsed JSON of the response, or else its text, if it could be read. No output writes it. */
  declare readonly body: unknown;

  constructor(data: HttpStatus, options?: FailOptions & { readonly body?: unknown }) {
    super('HttpError', `the server answered with status ${data.status}`, data, options);
    hide(this, 'body', options?.body);
  }
}

/** A request that got no response, as when the network fails or it is aborted. Its cause is the rejection. */
export class NoResponse extends Fail<'NoResponse', undefined> {
  constructor(options?: FailOptions) {
    super('NoResponse', 'the request got no response', undefined, options);
  }
}

const TRANSIENT_STATUSES: unknown[] = [408, 429, 502, 503, 504];

/** By name and not by class, so that one which has come across a boundary counts too. A variant has another name. */
const isNamed = (link: unknown, name: string) => read(link, 'name') === name && read(link, 'kind') === name;

/**
 * Whether trying again may help: the chain has a `NoResponse`, a `TimedOut`, or an `HttpError` with the status 408, 429,
 * 502, 503 or 504. Pass it to `retry` as `when`.
 */
export const isTransient = (error: unknown): boolean =>
  chain(error).some(
    (link) =>
      isNamed(link, 'NoResponse') ||
      isNamed(link, 'TimedOut') ||
      (isNamed(link, 'HttpError') && TRANSIENT_STATUSES.includes(read(read(link, 'data'), 'status'))),
  );
