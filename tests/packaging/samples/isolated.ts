import { err, Fail, type FailOptions, type Result } from 'failure-core';

export class Invalid<T> extends Fail<'Invalid', T> {
  constructor(value: T, options?: FailOptions) {
    super('Invalid', `${String(value)} is invalid`, value, options);
  }
}

export function reject<T>(value: T): Result<never, Invalid<T>> {
  return err(new Invalid(value));
}
