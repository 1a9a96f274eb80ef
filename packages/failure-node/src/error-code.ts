import { constants } from 'node:os';
import { findCause } from 'failure-core';
import { readText } from 'failure-readers';

function systemCode(link: unknown): string | undefined {
  const code = readText(link, 'code');
  // DNS codes such as ENOTFOUND are not errno names, but they come with the call that failed.
  return code && (Object.hasOwn(constants.errno, code) || readText(link, 'syscall')) ? code : undefined;
}

/** The first system code in the chain, such as `'ENOENT'`. Codes such as `ERR_INVALID_URL` do not count. */
export function errorCode(error: unknown): string | undefined {
  return systemCode(findCause(error, systemCode));
}
