import { constants } from 'node:os';
import { findCause } from 'failure-core';
import { read, readText } from 'failure-internal';

function systemCode(link: unknown): string | undefined {
  // Node's own `ERR_` errors, such as that of `fs.rm` on a folder, keep the system's code in `info`.
  const own = readText(link, 'code');
  const code = !own || own.startsWith('ERR_') ? readText(read(link, 'info'), 'code') : own;
  if (!code || code.startsWith('ERR_')) return undefined;
  // DNS codes such as ENOTFOUND are not errno names, but they come with the call that failed.
  return Object.hasOwn(constants.errno, code) || readText(link, 'syscall') ? code : undefined;
}

/**
 * Returns the first system error code in an error's cause chain, such as `'ENOENT'`, or `undefined` if there is none.
 * Node's own codes, such as `ERR_INVALID_URL`, are skipped.
 */
export function errorCode(error: unknown): string | undefined {
  return systemCode(findCause(error, systemCode));
}
