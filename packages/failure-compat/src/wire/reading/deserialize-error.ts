import { Fail, type FailOptions } from 'failure-core';

type Reason = 'malformed' | 'newer-version' | 'too-large';

/**
 * The error for a payload that cannot be deserialized. Programs can test `data.reason`, and the message has the
 * details.
 */
export class DeserializeError extends Fail<'DeserializeError', { readonly reason: Reason }> {
  constructor(reason: Reason, problem: string, options?: FailOptions) {
    super('DeserializeError', `cannot deserialize: ${problem}`, { reason }, options);
  }
}
