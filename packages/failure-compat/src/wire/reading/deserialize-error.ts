import { Fail, type FailOptions } from 'failure-core';

type Reason = 'malformed' | 'newer-version' | 'too-large';

/** Why a payload was refused. `data.reason` is for programs, and the message names what is wrong. */
export class DeserializeError extends Fail<'DeserializeError', { readonly reason: Reason }> {
  constructor(reason: Reason, problem: string, options?: FailOptions) {
    super('DeserializeError', `cannot deserialize: ${problem}`, { reason }, options);
  }
}
