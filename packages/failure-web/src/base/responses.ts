// Reads the parts of a response, whichever client made it.
import { attempt } from 'failure-core/mini';
import { hide, read, readText } from 'failure-internal';

/** The status, or `undefined` for a value that is not a response. Clients built on `node:http` call it `statusCode`. */
export function statusOf(response: unknown): number | undefined {
  const status = read(response, 'status') ?? read(response, 'statusCode');
  return typeof status === 'number' ? status : undefined;
}

/** A header by its name in lower case, from `Headers` or from a plain record. */
export function headerOf(response: unknown, name: string): string {
  const headers = read(response, 'headers');
  const value =
    typeof read(headers, 'get') === 'function' ? (headers as Headers).get(name) : read(headers, name);
  return typeof value === 'string' ? value : '';
}

/** Notes on a failure who answered, for logs and reports. The user, password and query may be secret, and are left out. */
export function answeredBy<F>(response: unknown, failure: F): F {
  const address = readText(response, 'url');
  const url = address && attempt(() => new URL(address)).unwrapOr(undefined);
  // The path of a `data:` URL is its content.
  return url && url.origin !== 'null' ? hide(failure, '~url', url.origin + url.pathname) : failure;
}
